"""What a job's record shows: its results, their derivation, and the operator's mistakes."""
