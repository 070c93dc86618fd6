-- That table is about the animals themselves. Which one would hold their food?
DESCRIBE animals;
