"""Larzeh: rapid seismic screening of buildings under Iran's Publication 364."""
