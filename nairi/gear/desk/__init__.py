"""The job as a person does it: the sitting, its saved record, and the students' variants."""
