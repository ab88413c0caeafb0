"""A Word file with native equations. Pandoc makes it from our Markdown; the page and the type are set afterwards."""

import io
import re
import zipfile
from typing import TYPE_CHECKING

from strutlab.publish import document as doc
from strutlab.publish.marks import BLANK
from strutlab.publish.writers import markdown
from strutlab.publish.writers.pandoc import pandoc, portable

if TYPE_CHECKING:
    from strutlab.publish.pictures import Picture

_TWIPS = 1440 / 25.4  # in a millimetre
_MATHS = re.compile(r"(?<!\\)\$.*?(?<!\\)\$")


def render(document: doc.Document) -> bytes:
    layout = document.layout
    source = _MATHS.sub(lambda found: portable(found[0]), _Writer(layout).text(document))
    made = pandoc(source, "--from=commonmark+tex_math_dollars+pipe_tables+attributes", "--to=docx", "--output=-")
    changes = {"word/document.xml": _on_paper, "word/styles.xml": _in_type}
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(made)) as old, zipfile.ZipFile(result, "w") as new:
        for part in old.infolist():
            content, change = old.read(part), changes.get(part.filename)
            new.writestr(part, change(content.decode(), layout) if change else content)
        new.comment = BLANK.encode()
    return result.getvalue()


class _Writer(markdown.Writer):
    def __init__(self, layout: doc.PageLayout) -> None:
        super().__init__()
        self.layout = layout

    def image(self, picture: "Picture", share: int = 1) -> str:
        width = min(picture.size[0] * 25.4 / 72, self.layout.column_width / share - 4)
        return f"{super().image(picture)}{{width={width:.1f}mm}}"

    def formula(self, latex: str) -> str:
        return f"${latex}$"


def _on_paper(xml: str, layout: doc.PageLayout) -> str:
    width, height, margin, gutter = (round(each * _TWIPS) for each in (*layout.size, layout.margin, layout.gutter))
    margins = " ".join(f'w:{side}="{margin}"' for side in ("top", "right", "bottom", "left"))
    section = (
        f'<w:sectPr><w:pgSz w:w="{width}" w:h="{height}"/>'
        f'<w:pgMar {margins} w:header="400" w:footer="400" w:gutter="0"/>'
        f'<w:cols w:num="{layout.columns}" w:space="{gutter}"/></w:sectPr>'
    )
    return re.sub(r"<w:sectPr\s*/>|<w:sectPr>.*?</w:sectPr>", section, xml, flags=re.DOTALL)


def _in_type(xml: str, layout: doc.PageLayout) -> str:
    """Pandoc's styles are made for 12-point type."""
    ratio = layout.type_size / 12
    xml = re.sub(r'(?<=<w:sz w:val=")\d+|(?<=<w:szCs w:val=")\d+', lambda n: str(round(int(n[0]) * ratio)), xml)
    return re.sub(r'(?<=w:before=")\d+|(?<=w:after=")\d+', lambda n: str(round(int(n[0]) * ratio**3)), xml)
