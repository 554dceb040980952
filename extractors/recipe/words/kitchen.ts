import { entries } from "./vocabulary.ts";

/** Things that are sold in a size of their own. */
export const PACKS = entries(`
  bag, bar, block, bottle, box, can, carton, container, envelope, jar, pack, package, packet, pot, punnet, sachet, tin,
  tub, tube, barattolo, bottiglia, busta, bustina, confezione, fiala, lattina, pacchetto, panetto, rotolo, scatola,
  scatoletta, vasetto`);

/** Ounces of these are fluid ounces as often as not. */
export const POURED = entries(`
  water, milk, buttermilk, cream, juice, stock, broth, oil, vinegar, syrup, wine, beer, gin, rum, vodka, whiskey,
  whisky, bourbon, tequila, brandy, liqueur, vermouth, campari, aperol, prosecco, champagne, cointreau, triple sec,
  soda, tonic, coffee, espresso, tea, cider, ale, mezcal, cognac, sherry, lemonade`);

/** Singular and plural of what is commonly counted. */
export const COUNTABLE = entries(`
  apple/apples, aubergine/aubergines, avocado/avocados, banana/bananas, breast/breasts, carrot/carrots, chilli/chillies,
  bulb/bulbs, clove/cloves, mango/mangoes, courgette/courgettes, cucumber/cucumbers, egg/eggs, eggplant/eggplants, fillet/fillets, leaf/leaves,
  leek/leeks, lemon/lemons, lime/limes, onion/onions, orange/oranges, peach/peaches, pear/pears, pepper/peppers,
  potato/potatoes, sausage/sausages, shallot/shallots, sprig/sprigs, stalk/stalks, stick/sticks, thigh/thighs,
  tomato/tomatoes, tortilla/tortillas, white/whites, yolk/yolks,
  albume/albumi, arancia/arance, carota/carote, cipolla/cipolle, limone/limoni, mela/mele, melanzana/melanzane,
  patata/patate, peperone/peperoni, pera/pere, pomodoro/pomodori, porro/porri, scalogno/scalogni, tuorlo/tuorli,
  uovo/uova, zucchina/zucchine`).map((pair) => pair.split("/"));

/** What every kitchen is taken to have. */
export const STAPLES = entries("water, ice, salt, pepper, oil, olive oil");

/** Each entry is one food under its English, American and Italian names. Regular plurals need no entry. */
export const FOOD_NAMES = entries(`
  almond/mandorla, anchovy/acciuga/alice, apple/mela, apricot/albicocca, artichoke/carciofo, asparagus/asparago,
  aubergine/eggplant/melanzana, avocado, bacon, pancetta, baking powder/lievito per dolci/lievito in polvere,
  baking soda/bicarbonate of soda/bicarbonato/bicarbonato di sodio, banana/banane, basil/basilico, bay/alloro,
  bean/fagiolo, beef/manzo, beer/birra, bell pepper/red pepper/green pepper/yellow pepper/peperone,
  biscuit/cookie/biscotto, blueberry/mirtillo, bread/pane, breadcrumb/bread crumb/pangrattato, broccoli, butter/burro,
  cabbage/cavolo, caper/cappero, carrot/carota, cauliflower/cavolfiore, celery/sedano, cheese/formaggio,
  cheddar/cheddar cheese, cherry/ciliegia, cherry tomato/pomodorino, chicken/pollo, chickpea/garbanzo bean/cece,
  chilli/chili/chile/chillies/chilies/chili pepper/red pepper flake/cayenne pepper/peperoncino, chocolate/cioccolato,
  cinnamon/cannella, clam/vongola, cocoa/cocoa powder/cacao/cacao in polvere, coconut/cocco, cod/merluzzo,
  coffee/caffè, coriander/cilantro/coriandolo, corn/sweetcorn/mais, cornflour/cornstarch/maizena/amido di mais,
  courgette/zucchini/zucchina, cream/panna, sour cream/panna acida, ice cream/gelato, cucumber/cetriolo, cumin/cumino,
  egg/uovo, extract/estratto, fennel/finocchio, feta/feta cheese, fish/pesce, flour/farina, garlic/aglio,
  ginger/zenzero, green bean/fagiolino, ham/prosciutto cotto, hazelnut/nocciola, honey/miele, ice/ghiaccio,
  jam/marmellata/confettura, ladyfinger/savoiardo, lamb/agnello, leek/porro, lemon/limone, lentil/lenticchia,
  lettuce/lattuga, mascarpone/mascarpone cheese, milk/latte, mint/menta, mozzarella/mozzarella cheese, mushroom/fungo,
  mussel/cozza, mustard/senape, nutmeg/noce moscata, oat/avena, oil/olio, olive/oliva, onion/cipolla, orange/arancia,
  oregano/origano, parmesan/parmesan cheese/parmigiano/parmigiano reggiano, parsley/prezzemolo, pasta,
  paste/concentrato, pea/pisello, peach/pesca/pesche, peanut/arachide, pear/pera, pepper/pepe, pine nut/pinolo,
  pistachio/pistacchio, pork/maiale, potato/patata, sweet potato/patata dolce, powder/polvere,
  prawn/shrimp/gambero/gamberetto, pumpkin/zucca, raisin/uvetta, raspberry/lampone, rice/riso, ricotta/ricotta cheese,
  rocket/arugula/rucola, rosemary/rosmarino, saffron/zafferano, sage/salvia, salmon/salmone, salt/sale, sauce/salsa,
  sausage/salsiccia, sesame/sesamo, shallot/scalogno, soy/soia, spinach/spinaci,
  spring onion/scallion/green onion/cipollotto, stock/broth/brodo, strawberry/fragola, sugar/zucchero,
  icing sugar/powdered sugar/zucchero a velo, syrup/sciroppo, thyme/timo, tomato/pomodoro, tuna/tonno, turkey/tacchino,
  vanilla/vanilla extract/vaniglia/estratto di vaniglia, veal/vitello, vinegar/aceto, walnut/noce, water/acqua,
  wine/vino, yeast/lievito/lievito di birra, yogurt/yoghurt`).map((names) => names.split("/"));

/** Parts of a food that having the food provides. */
export const COMES_FROM: Readonly<Record<string, string>> = { yolk: "egg", tuorlo: "egg", albume: "egg" };
