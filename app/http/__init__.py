"""What the JSON routes and the pages share: the caller, errors and guards."""
