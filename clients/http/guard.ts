import ipaddr from "ipaddr.js";
import { messageOf, TascaError } from "../../model/errors.ts";

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Resolver = (hostname: string) => Promise<string[]>;

const LOCAL_NAME = /(^|\.)localhost\.?$/;
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

/** Whether an IP address is on the open internet, and not loopback, private, link-local or reserved. */
function isPublicAddress(text: string): boolean {
  const address = ipaddr.process(text);
  if (address.kind() === "ipv4") return address.range() === "unicast";
  // An IPv6-only network reaches IPv4 through NAT64, which puts the real target in the last four bytes.
  if (address.range() === "rfc6052") return isPublicAddress(address.toByteArray().slice(12).join("."));
  return address.range() === "unicast" && address.match(GLOBAL_IPV6);
}

const systemResolver: Resolver = async (hostname) => {
  const { lookup } = await import("node:dns/promises");
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
};

/** Decides which addresses Tasca may connect to. */
export class AddressGuard {
  readonly allowed: readonly string[];
  readonly #resolver: Resolver;

  /** `allowed` lists the private places that may be reached: hosts, `host:port` pairs and CIDR ranges. */
  constructor(allowed: readonly string[] = [], resolver: Resolver = systemResolver) {
    this.allowed = allowed.map((entry) => entry.trim().toLowerCase());
    this.#resolver = resolver;
  }

  /** A guard that also lets through the host and port of `url`. */
  allowing(url: string | URL): AddressGuard {
    return new AddressGuard([...this.allowed, endpointOf(new URL(url))], this.#resolver);
  }

  /** Refuses what can be refused without a DNS look-up. */
  check(url: URL): void {
    if (url.protocol !== "http:" && url.protocol !== "https:") {
      throw new TascaError("invalid_input", `Only http and https addresses can be loaded, not ${url.protocol}`);
    }
    const host = bareHost(url);
    if (ipaddr.isValid(host)) this.#checkAddress(url, host);
    else if (LOCAL_NAME.test(host)) this.#checkAddress(url, "127.0.0.1");
  }

  /** The addresses of `url`'s host, all checked. Connect to these: a second look-up could answer otherwise. */
  async resolve(url: URL): Promise<string[]> {
    this.check(url);
    const host = bareHost(url);
    if (ipaddr.isValid(host)) return [host];
    const addresses = await this.#resolver(host).catch((cause) => {
      throw new TascaError("unavailable", `${host} could not be looked up (${messageOf(cause)}).`, { cause });
    });
    for (const address of addresses) this.#checkAddress(url, address);
    return addresses;
  }

  #checkAddress(url: URL, address: string): void {
    if (isPublicAddress(address)) return;
    const names = [bareHost(url), url.hostname, endpointOf(url), address];
    if (this.allowed.some((entry) => names.includes(entry) || inRange(ipaddr.process(address), entry))) return;
    throw new TascaError(
      "private_address",
      `${url.host} is a private address, so it was not loaded. To allow it, add it to network.allow.`,
    );
  }
}

function inRange(address: Address, entry: string): boolean {
  if (!ipaddr.isValidCIDR(entry)) return false;
  const range = ipaddr.parseCIDR(entry);
  return range[0].kind() === address.kind() && address.match(range);
}

/** The host without the brackets that a URL puts round an IPv6 address. */
export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, "");
}

function endpointOf(url: URL): string {
  return `${url.hostname}:${url.port || (url.protocol === "https:" ? 443 : 80)}`;
}
