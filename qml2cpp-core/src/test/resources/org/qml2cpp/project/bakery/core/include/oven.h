int heat();
