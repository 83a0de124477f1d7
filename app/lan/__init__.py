"""HTTPS on a local network: a private certificate authority, and a name that tablets can find."""
