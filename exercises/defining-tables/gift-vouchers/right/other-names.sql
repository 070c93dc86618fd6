create table vouchers (recipient character varying({{length}}) null, amount numeric(5, 2), expires date);
