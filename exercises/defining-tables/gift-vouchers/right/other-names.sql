create table vouchers (recipient character varying(50) null, amount numeric(5, 2), expires date);
