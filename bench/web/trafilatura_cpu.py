"""Prints the CPU seconds that trafilatura takes to turn pages into markdown. Reads a JSON list of pages."""

import json
import sys
import time

from trafilatura import extract

pages = json.load(sys.stdin.buffer)
extract(pages[0])
start = time.process_time()
for page in pages:
    extract(page, output_format="markdown", include_links=True, include_images=True, with_metadata=True)
print(time.process_time() - start)
