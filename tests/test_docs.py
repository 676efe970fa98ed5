import re

import pytest

from tests.server import CHECKOUT

EXAMPLES = re.findall(r"```python\n(.*?)```", (CHECKOUT / "docs/engine.md").read_text(), re.DOTALL)


@pytest.mark.parametrize("code", EXAMPLES, ids=range(len(EXAMPLES)))
def test_a_notebook_example_prints_what_its_last_comment_says(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.splitlines()[-1] == code.rpartition("  # ")[2].strip()
