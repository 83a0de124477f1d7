"""From a ranking, rates and budgets to dated studies and works. See docs/programme.md."""
