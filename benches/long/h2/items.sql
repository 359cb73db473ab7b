create table item(id int primary key, name varchar(40), price decimal(10,2), grp int);
insert into item select x, 'item' || mod(x * 7919, 100003), x * 1.25, mod(x, 97) from system_range(1, 200000);
create index ig on item(grp);
create index byname on item(name);
update item set price = price + 1 where mod(id, 5) = 3;
delete from item where id > 190000;
select mod(grp, 7) g, count(*), sum(price), max(name) from item group by g order by g;
select count(*), sum(a.price - b.price) from item a join item b on a.name = b.name;
select name, price from item where name like '%77%' order by price desc, name limit 5;
