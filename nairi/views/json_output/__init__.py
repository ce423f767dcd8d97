"""Results as JSON. The keys are a promise to users, and no language changes a value."""
