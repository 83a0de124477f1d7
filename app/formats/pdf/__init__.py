"""PDF documents, and the process that lays them out."""
