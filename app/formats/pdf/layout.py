"""Runs typst, in a process of its own: a template's path in, and the PDF out."""

from app.assets import STATIC
from app.formats.apart import serve_decoding


def _laid_out(template: bytes) -> bytes:
    import typst

    pdf: bytes = typst.compile(
        template.decode(), font_paths=[str(STATIC / "vendor")], ignore_system_fonts=True
    )
    return pdf


if __name__ == "__main__":
    serve_decoding(_laid_out)
