"""Who may do what: roles and access, users, passwords, logins and tokens."""
