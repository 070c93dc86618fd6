SELECT soil FROM beds;
