import re
from pathlib import Path

from scripts.update_reference import pages

ROOT = Path(__file__).parent.parent


def test_the_reference_is_current_and_describes_everything():
    for path, text in pages().items():
        assert path.read_text(encoding="utf-8") == text, "run make reference"
        assert "| None |" not in text


def test_every_link_leads_somewhere():
    documents = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
    links = [
        document.parent / target
        for document in documents
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", document.read_text(encoding="utf-8"))
    ]
    assert links and [link for link in links if not link.exists()] == []
