"""Writes PDFs as scanners do, object by object, so that each codec and quirk can be had."""

import io
import struct
import zlib

import cv2
import numpy as np
from PIL import Image


def stream(entries, data):
    return f"<< {entries} /Length {len(data)} >>\nstream\n".encode() + data + b"\nendstream"


def _image(shape, entries, data):
    return stream(f"/Subtype /Image /Width {shape[1]} /Height {shape[0]} {entries}", data)


def jpeg_bytes(grey):
    return cv2.imencode(".jpg", grey)[1].tobytes()


def jpeg(grey, entries="", data=None):
    kind = f"/ColorSpace /DeviceGray /BitsPerComponent 8 /Filter /DCTDecode {entries}"
    return _image(grey.shape, kind, data or jpeg_bytes(grey))


def flate(grey):
    kind = "/ColorSpace /DeviceGray /BitsPerComponent 8 /Filter /FlateDecode"
    return _image(grey.shape, kind, zlib.compress(grey.tobytes(), 1))


def _group4(grey):
    file = io.BytesIO()
    Image.fromarray(grey <= 170).save(file, "TIFF", compression="group4", strip_size=2**30)
    tags = Image.open(file).tag_v2
    return file.getvalue()[tags[273][0] :][: tags[279][0]]


def ccitt(grey, kind="/ColorSpace /DeviceGray"):
    parameters = f"/DecodeParms << /K -1 /Columns {grey.shape[1]} >>"
    entries = f"{kind} /BitsPerComponent 1 /Filter /CCITTFaxDecode {parameters}"
    return _image(grey.shape, entries, _group4(grey))


def stencil(grey):
    return ccitt(grey, "/ImageMask true")


def jbig2(grey):
    """Page information and one generic region, which JBIG2 allows to be coded as Group 4."""
    height, width = grey.shape
    segments = {
        48: struct.pack(">IIIIBH", width, height, 0, 0, 0, 0),
        38: struct.pack(">IIIIBB", width, height, 0, 0, 0, 1) + _group4(grey),
    }
    data = b"".join(
        struct.pack(">IBBBI", n, kind, 0, 1, len(body)) + body
        for n, (kind, body) in enumerate(segments.items())
    )
    entries = "/ColorSpace /DeviceGray /BitsPerComponent 1 /Filter /JBIG2Decode"
    return _image(grey.shape, entries, data)


def text(words, visible):
    return f"BT /F 10 Tf {0 if visible else 3} Tr 60 780 Td ({words}) Tj ET"


def pdf(*pages, size=(595.44, 842.04), page_entries="", drawn="", matrix=None, trailer=""):
    """Each page is a list of images, laid one over the other."""
    font = "/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>"
    objects, kids = [b"<< /Type /Catalog /Pages 2 0 R >>", b""], []
    for images in pages:
        numbers = range(len(objects) + 3, len(objects) + 3 + len(images))
        placed = matrix or f"{size[0]} 0 0 {size[1]} 0 0"
        content = " ".join(f"q {placed} cm /I{n} Do Q" for n in numbers) + f" {drawn}"
        names = " ".join(f"/I{n} {n} 0 R" for n in numbers)
        kids.append(f"{len(objects) + 1} 0 R")
        objects += [
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {size[0]} {size[1]}] {page_entries} "
            f"/Contents {len(objects) + 2} 0 R /Resources << {font} /XObject << {names} >> >> "
            ">>".encode(),
            stream("", content.encode()),
            *images,
        ]
    objects[1] = f"<< /Type /Pages /Count {len(kids)} /Kids [{' '.join(kids)}] >>".encode()
    parts = [b"%PDF-1.5\n"]
    parts += (b"%d 0 obj\n%s\nendobj\n" % (n, body) for n, body in enumerate(objects, 1))
    *offsets, end = np.cumsum([len(part) for part in parts])
    table = "".join(f"{offset:010} 00000 n \n" for offset in offsets)
    count = len(objects) + 1
    tail = (
        f"xref\n0 {count}\n0000000000 65535 f \n{table}"
        f"trailer\n<< /Size {count} /Root 1 0 R {trailer} >>\nstartxref\n{end}\n%%EOF\n"
    )
    return b"".join(parts) + tail.encode()


def locked_pdf():
    """No password opens it, and the empty one in particular."""
    keys = f"/O <{'ab' * 32}> /U <{'cd' * 32}>"
    trailer = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 {keys} >> /ID [<00> <00>]"
    return pdf([], trailer=trailer)
