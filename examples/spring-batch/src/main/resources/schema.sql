-- No key refuses a repeated row, so the tests see what the job itself does.
create table if not exists contribution (
  file_name varchar(255) not null,
  line bigint not null,
  nino varchar(9),
  alternative_id varchar(30),
  employer_amount decimal(15, 2),
  member_amount decimal(15, 2)
);
