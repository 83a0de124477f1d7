"""What is done about the ranking: each building's follow-up, and programmes within yearly budgets."""
