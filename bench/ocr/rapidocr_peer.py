"""Reads each image named on the command line with RapidOCR's defaults, one after another."""
import sys

from rapidocr_onnxruntime import RapidOCR

engine = RapidOCR()
for path in sys.argv[1:]:
    engine(path)
