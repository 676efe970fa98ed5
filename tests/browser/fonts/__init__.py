"""Pages are tested in DejaVu Sans, one of the widest system fonts, whatever the machine has.

The two files are its Latin letters and a few symbols, cut from release 2.37 with fontTools. See LICENSE.
"""

from base64 import b64encode
from pathlib import Path

FIRST_CHOICE = "Inter"  # of the site's style sheet; a page's own font wins over an installed one


def _face(file, weights):
    data = b64encode((Path(__file__).parent / file).read_bytes()).decode()
    source = f"Uint8Array.from(atob('{data}'), (letter) => letter.charCodeAt(0))"
    return f"document.fonts.add(new FontFace('{FIRST_CHOICE}', {source}, {{weight: '{weights}'}}));"


WIDE_FONT = _face("DejaVuSans.woff2", "1 500") + _face("DejaVuSans-Bold.woff2", "501 1000")
