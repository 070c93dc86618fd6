SELECT name, email FROM carers;
