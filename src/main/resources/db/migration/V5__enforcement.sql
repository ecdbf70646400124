alter table markets add currency text;
