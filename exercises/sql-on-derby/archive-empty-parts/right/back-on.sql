autocommit off;
insert into removed_parts select code, 0 from parts where quantity < 1;
delete from parts where quantity < 1;
commit;
autocommit on;
