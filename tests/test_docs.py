import re
from importlib import import_module
from pathlib import Path

from scripts.update_reference import pages

ROOT = Path(__file__).parent.parent


def test_the_reference_is_current_and_describes_everything():
    for path, text in pages().items():
        assert path.read_text(encoding="utf-8") == text, "run make reference"
        assert "| None |" not in text


def test_every_link_leads_somewhere():
    documents = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]
    links = [
        document.parent / target
        for document in documents
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", document.read_text(encoding="utf-8"))
    ]
    assert links and [link for link in links if not link.exists()] == []


def test_the_python_example_prints_what_it_says_and_the_offered_names_exist(capsys):
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    [example] = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", example)
    offered = re.findall(r"^\| `(app[.\w]+)` \|(.*)", page, re.MULTILINE)
    names = [(module, name) for module, cell in offered for name in re.findall(r"`(\w+)`", cell)]
    assert len(names) > 8 and all(hasattr(import_module(module), name) for module, name in names)
