-- A history page finds the merges by this.
CREATE INDEX batches_that_merge ON batches (id) WHERE action = 'merge';
