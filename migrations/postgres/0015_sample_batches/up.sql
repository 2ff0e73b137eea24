-- Home finds the sample by this.
CREATE INDEX batches_that_seed ON batches (id) WHERE action = 'seed';
