"""The page's front. It runs under Pyodide in a worker, and web/src only lays out what it gives."""
