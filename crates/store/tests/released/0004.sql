-- Rows as the release that ends at migration 0004 wrote them. 0004.json is its export of them.
INSERT INTO students (id, version, number, last_name, first_name, email, enrollment_date, number_key, number_order, last_name_key, first_name_key, name_order, name_given_order, email_key, search_key) VALUES
(1, 1, 'S000001', 'Alexander', 'Carson', NULL, '2016-09-01', 's000001', 's0011', 'alexander', 'carson', 'alexandercarson', 'carsonalexander', '', 'alexander
carson
s000001
'),
(2, 1, 'S000002', 'Alonso', 'Meredith', NULL, '2018-09-01', 's000002', 's0012', 'alonso', 'meredith', 'alonsomeredith', 'meredithalonso', '', 'alonso
meredith
s000002
'),
(3, 1, 'S000003', 'Anand', 'Arturo', NULL, '2019-09-01', 's000003', 's0013', 'anand', 'arturo', 'anandarturo', 'arturoanand', '', 'anand
arturo
s000003
'),
(4, 1, 'S000004', 'Barzdukas', 'Gytis', NULL, '2018-09-01', 's000004', 's0014', 'barzdukas', 'gytis', 'barzdukasgytis', 'gytisbarzdukas', '', 'barzdukas
gytis
s000004
'),
(5, 2, 'S000005', 'O’Núñez', 'Yan', 'yan@example.edu', '2018-09-01', 's000005', 's0015', 'o''nunez', 'yan', 'o''nunezyan', 'yano''nunez', 'yan@example.edu', 'o''nunez
yan
s000005
yan@example.edu'),
(6, 1, 'S000006', 'Justice', 'Peggy', NULL, '2017-09-01', 's000006', 's0016', 'justice', 'peggy', 'justicepeggy', 'peggyjustice', '', 'justice
peggy
s000006
'),
(7, 1, 'S000007', 'Norman', 'Laura', NULL, '2019-09-01', 's000007', 's0017', 'norman', 'laura', 'normanlaura', 'lauranorman', '', 'norman
laura
s000007
');
INSERT INTO instructors (id, version, number, last_name, first_name, email, hire_date, number_key, number_order, last_name_key, first_name_key, name_order, name_given_order, email_key, office_key, search_key) VALUES
(1, 2, 'I000001', 'Abercrombie', 'Kim', NULL, '1995-03-11', 'i000001', 'i0011', 'abercrombie', 'kim', 'abercrombiekim', 'kimabercrombie', '', '', 'abercrombie
kim
i000001

'),
(2, 2, 'I000002', 'Fakhouri', 'Fadi', NULL, '2002-07-06', 'i000002', 'i0012', 'fakhouri', 'fadi', 'fakhourifadi', 'fadifakhouri', '', 'smith 17', 'fakhouri
fadi
i000002

smith 17'),
(3, 2, 'I000003', 'Harui', 'Roger', NULL, '1998-07-01', 'i000003', 'i0013', 'harui', 'roger', 'haruiroger', 'rogerharui', '', 'gowan 27', 'harui
roger
i000003

gowan 27'),
(4, 2, 'I000004', 'Kapoor', 'Candace', NULL, '2001-01-15', 'i000004', 'i0014', 'kapoor', 'candace', 'kapoorcandace', 'candacekapoor', '', 'thompson 304', 'kapoor
candace
i000004

thompson 304'),
(5, 2, 'I000005', 'Zheng', 'Roger', NULL, '2004-02-12', 'i000005', 'i0015', 'zheng', 'roger', 'zhengroger', 'rogerzheng', '', '', 'zheng
roger
i000005

');
INSERT INTO offices (instructor_id, location) VALUES
(2, 'Smith 17'),
(3, 'Gowan 27'),
(4, 'Thompson 304');
INSERT INTO departments (id, version, name, budget_cents, start_date, administrator_id, name_key, administrator_order, administrator_given_order, search_key) VALUES
(1, 1, 'English', 35000000, '2007-09-01', 1, 'english', 'abercrombiekim', 'kimabercrombie', 'english'),
(2, 1, 'Mathematics', 10000000, '2007-09-01', 2, 'mathematics', 'fakhourifadi', 'fadifakhouri', 'mathematics'),
(3, 1, 'Engineering', 35000000, '2007-09-01', 3, 'engineering', 'haruiroger', 'rogerharui', 'engineering'),
(4, 1, 'Economics', 10000000, '2007-09-01', 4, 'economics', 'kapoorcandace', 'candacekapoor', 'economics');
INSERT INTO courses (id, version, number, title, credit_hundredths, department_id, number_key, number_order, title_key, department_order, search_key) VALUES
(1, 1, '1045', 'Calculus', 400, 2, '1045', '0041045', 'calculus', 'mathematics', '1045
calculus'),
(2, 1, '1050', 'Chemistry', 300, 3, '1050', '0041050', 'chemistry', 'engineering', '1050
chemistry'),
(3, 1, '2021', 'Composition', 300, 1, '2021', '0042021', 'composition', 'english', '2021
composition'),
(4, 1, '2042', 'Literature', 400, 1, '2042', '0042042', 'literature', 'english', '2042
literature'),
(5, 1, '3141', 'Trigonometry', 400, 2, '3141', '0043141', 'trigonometry', 'mathematics', '3141
trigonometry'),
(6, 1, '4022', 'Microeconomics', 300, 4, '4022', '0044022', 'microeconomics', 'economics', '4022
microeconomics'),
(7, 1, '4041', 'Macroeconomics', 300, 4, '4041', '0044041', 'macroeconomics', 'economics', '4041
macroeconomics');
INSERT INTO course_assignments (instructor_id, course_id) VALUES
(1, 3),
(1, 4),
(2, 1),
(3, 2),
(3, 5),
(4, 2),
(5, 6),
(5, 7);
INSERT INTO enrollments (id, version, student_id, course_id, term_id, grade, credit_hundredths, student_order, student_given_order, course_order, term_order, grade_order) VALUES
(1, 1, 1, 2, NULL, 'A', 300, 'alexandercarson', 'carsonalexander', '0041050 chemistry', '', 1),
(2, 1, 1, 6, NULL, 'C', 300, 'alexandercarson', 'carsonalexander', '0044022 microeconomics', '', 7),
(3, 1, 1, 7, NULL, 'B', 300, 'alexandercarson', 'carsonalexander', '0044041 macroeconomics', '', 4),
(4, 1, 2, 1, NULL, 'B', 400, 'alonsomeredith', 'meredithalonso', '0041045 calculus', '', 4),
(5, 1, 2, 5, NULL, 'B', 400, 'alonsomeredith', 'meredithalonso', '0043141 trigonometry', '', 4),
(6, 1, 2, 3, NULL, 'B', 300, 'alonsomeredith', 'meredithalonso', '0042021 composition', '', 4),
(7, 1, 3, 2, NULL, NULL, 300, 'anandarturo', 'arturoanand', '0041050 chemistry', '', 99),
(8, 1, 3, 6, NULL, 'B', 300, 'anandarturo', 'arturoanand', '0044022 microeconomics', '', 4),
(9, 1, 4, 2, NULL, 'B', 300, 'barzdukasgytis', 'gytisbarzdukas', '0041050 chemistry', '', 4),
(10, 1, 5, 3, NULL, 'B', 300, 'o''nunezyan', 'yano''nunez', '0042021 composition', '', 4),
(11, 1, 6, 4, NULL, 'B', 400, 'justicepeggy', 'peggyjustice', '0042042 literature', '', 4);
INSERT INTO contacts (id, version, first_name, last_name, phone, email, street, city, state, zip_code, country, first_name_key, last_name_key, phone_key, email_key, street_key, city_key, state_key, zip_code_key, country_key, name_order, name_given_order, search_key) VALUES
(1, 1, 'Zoë', 'Popescu', '+1 331 555 0100', 'zpopescu0@example.com', '334 Station Road', 'Madison', 'WI', '53703', 'United States', 'zoe', 'popescu', '+1 331 555 0100', 'zpopescu0@example.com', '334 station road', 'madison', 'wi', '53703', 'united states', 'popescuzoe', 'zoepopescu', 'zoe
popescu
+1 331 555 0100
zpopescu0@example.com
334 station road
madison
wi
53703
united states'),
(2, 1, 'Ahmed', 'Kovačević', '+1 778 555 0125', 'akovacevic1@example.com', '377 Park Row', 'Madison', 'WI', '53703', 'United States', 'ahmed', 'kovacevic', '+1 778 555 0125', 'akovacevic1@example.com', '377 park row', 'madison', 'wi', '53703', 'united states', 'kovacevicahmed', 'ahmedkovacevic', 'ahmed
kovacevic
+1 778 555 0125
akovacevic1@example.com
377 park row
madison
wi
53703
united states');
INSERT INTO batches (id, made_at, actor, action, write_key, fingerprint, receipt) VALUES
(1, '2026-12-19 01:44:05.816585997', 'command line', 'seed', NULL, '', ''),
(2, '2026-12-19 01:44:06.954332199', 'ada', 'save', 'iGwaKZTjxHB2LKNN0cWFUMtZy7fvFRxj', 'bnDTlbKLhrRtLHolXlUkyPGOyTgx0NeJN6X6evIz8cc', '[[5,false,"{}"]]'),
(3, '2026-12-19 01:44:06.978489395', 'ada', 'delete', 'jtzf9lurVGtn5iZFayU-j4P6pkMb84oi', 'hQlKxiPtx1MshHKC_rCNQjjuNiQneIKz7EVXuKCjM28', '');
INSERT INTO changes (id, batch_id, kind, record_id, version, name, old_values, new_values) VALUES
(1, 1, 'students', 1, 1, 'Alexander, Carson', NULL, '{"email":"","enrollment_date":"2016-09-01","first_name":"Carson","last_name":"Alexander","number":"S000001"}'),
(2, 1, 'students', 2, 1, 'Alonso, Meredith', NULL, '{"email":"","enrollment_date":"2018-09-01","first_name":"Meredith","last_name":"Alonso","number":"S000002"}'),
(3, 1, 'students', 3, 1, 'Anand, Arturo', NULL, '{"email":"","enrollment_date":"2019-09-01","first_name":"Arturo","last_name":"Anand","number":"S000003"}'),
(4, 1, 'students', 4, 1, 'Barzdukas, Gytis', NULL, '{"email":"","enrollment_date":"2018-09-01","first_name":"Gytis","last_name":"Barzdukas","number":"S000004"}'),
(5, 1, 'students', 5, 1, 'Li, Yan', NULL, '{"email":"","enrollment_date":"2018-09-01","first_name":"Yan","last_name":"Li","number":"S000005"}'),
(6, 1, 'students', 6, 1, 'Justice, Peggy', NULL, '{"email":"","enrollment_date":"2017-09-01","first_name":"Peggy","last_name":"Justice","number":"S000006"}'),
(7, 1, 'students', 7, 1, 'Norman, Laura', NULL, '{"email":"","enrollment_date":"2019-09-01","first_name":"Laura","last_name":"Norman","number":"S000007"}'),
(8, 1, 'students', 8, 1, 'Olivetto, Nino', NULL, '{"email":"","enrollment_date":"2011-09-01","first_name":"Nino","last_name":"Olivetto","number":"S000008"}'),
(9, 1, 'instructors', 1, 1, 'Abercrombie, Kim', NULL, '{"courses":"","email":"","first_name":"Kim","hire_date":"1995-03-11","last_name":"Abercrombie","number":"I000001","office":""}'),
(10, 1, 'instructors', 2, 1, 'Fakhouri, Fadi', NULL, '{"courses":"","email":"","first_name":"Fadi","hire_date":"2002-07-06","last_name":"Fakhouri","number":"I000002","office":"Smith 17"}'),
(11, 1, 'instructors', 3, 1, 'Harui, Roger', NULL, '{"courses":"","email":"","first_name":"Roger","hire_date":"1998-07-01","last_name":"Harui","number":"I000003","office":"Gowan 27"}'),
(12, 1, 'instructors', 4, 1, 'Kapoor, Candace', NULL, '{"courses":"","email":"","first_name":"Candace","hire_date":"2001-01-15","last_name":"Kapoor","number":"I000004","office":"Thompson 304"}'),
(13, 1, 'instructors', 5, 1, 'Zheng, Roger', NULL, '{"courses":"","email":"","first_name":"Roger","hire_date":"2004-02-12","last_name":"Zheng","number":"I000005","office":""}'),
(14, 1, 'departments', 1, 1, 'English', NULL, '{"administrator":"1","budget":"350000.00","name":"English","start_date":"2007-09-01"}'),
(15, 1, 'departments', 2, 1, 'Mathematics', NULL, '{"administrator":"2","budget":"100000.00","name":"Mathematics","start_date":"2007-09-01"}'),
(16, 1, 'departments', 3, 1, 'Engineering', NULL, '{"administrator":"3","budget":"350000.00","name":"Engineering","start_date":"2007-09-01"}'),
(17, 1, 'departments', 4, 1, 'Economics', NULL, '{"administrator":"4","budget":"100000.00","name":"Economics","start_date":"2007-09-01"}'),
(18, 1, 'courses', 1, 1, '1045 Calculus', NULL, '{"credits":"4","department":"2","number":"1045","title":"Calculus"}'),
(19, 1, 'courses', 2, 1, '1050 Chemistry', NULL, '{"credits":"3","department":"3","number":"1050","title":"Chemistry"}'),
(20, 1, 'courses', 3, 1, '2021 Composition', NULL, '{"credits":"3","department":"1","number":"2021","title":"Composition"}'),
(21, 1, 'courses', 4, 1, '2042 Literature', NULL, '{"credits":"4","department":"1","number":"2042","title":"Literature"}'),
(22, 1, 'courses', 5, 1, '3141 Trigonometry', NULL, '{"credits":"4","department":"2","number":"3141","title":"Trigonometry"}'),
(23, 1, 'courses', 6, 1, '4022 Microeconomics', NULL, '{"credits":"3","department":"4","number":"4022","title":"Microeconomics"}'),
(24, 1, 'courses', 7, 1, '4041 Macroeconomics', NULL, '{"credits":"3","department":"4","number":"4041","title":"Macroeconomics"}'),
(25, 1, 'instructors', 1, 2, 'Abercrombie, Kim', '{"courses":""}', '{"courses":"3,4"}'),
(26, 1, 'instructors', 2, 2, 'Fakhouri, Fadi', '{"courses":""}', '{"courses":"1"}'),
(27, 1, 'instructors', 3, 2, 'Harui, Roger', '{"courses":""}', '{"courses":"2,5"}'),
(28, 1, 'instructors', 4, 2, 'Kapoor, Candace', '{"courses":""}', '{"courses":"2"}'),
(29, 1, 'instructors', 5, 2, 'Zheng, Roger', '{"courses":""}', '{"courses":"6,7"}'),
(30, 1, 'enrollments', 1, 1, 'Alexander, Carson in 1050 Chemistry', NULL, '{"course":"2","credits":"3","grade":"A","student":"1","term":""}'),
(31, 1, 'enrollments', 2, 1, 'Alexander, Carson in 4022 Microeconomics', NULL, '{"course":"6","credits":"3","grade":"C","student":"1","term":""}'),
(32, 1, 'enrollments', 3, 1, 'Alexander, Carson in 4041 Macroeconomics', NULL, '{"course":"7","credits":"3","grade":"B","student":"1","term":""}'),
(33, 1, 'enrollments', 4, 1, 'Alonso, Meredith in 1045 Calculus', NULL, '{"course":"1","credits":"4","grade":"B","student":"2","term":""}'),
(34, 1, 'enrollments', 5, 1, 'Alonso, Meredith in 3141 Trigonometry', NULL, '{"course":"5","credits":"4","grade":"B","student":"2","term":""}'),
(35, 1, 'enrollments', 6, 1, 'Alonso, Meredith in 2021 Composition', NULL, '{"course":"3","credits":"3","grade":"B","student":"2","term":""}'),
(36, 1, 'enrollments', 7, 1, 'Anand, Arturo in 1050 Chemistry', NULL, '{"course":"2","credits":"3","grade":"","student":"3","term":""}'),
(37, 1, 'enrollments', 8, 1, 'Anand, Arturo in 4022 Microeconomics', NULL, '{"course":"6","credits":"3","grade":"B","student":"3","term":""}'),
(38, 1, 'enrollments', 9, 1, 'Barzdukas, Gytis in 1050 Chemistry', NULL, '{"course":"2","credits":"3","grade":"B","student":"4","term":""}'),
(39, 1, 'enrollments', 10, 1, 'Li, Yan in 2021 Composition', NULL, '{"course":"3","credits":"3","grade":"B","student":"5","term":""}'),
(40, 1, 'enrollments', 11, 1, 'Justice, Peggy in 2042 Literature', NULL, '{"course":"4","credits":"4","grade":"B","student":"6","term":""}'),
(41, 1, 'contacts', 1, 1, 'Popescu, Zoë', NULL, '{"city":"Madison","country":"United States","email":"zpopescu0@example.com","first_name":"Zoë","last_name":"Popescu","phone":"+1 331 555 0100","state":"WI","street":"334 Station Road","zip_code":"53703"}'),
(42, 1, 'contacts', 2, 1, 'Kovačević, Ahmed', NULL, '{"city":"Madison","country":"United States","email":"akovacevic1@example.com","first_name":"Ahmed","last_name":"Kovačević","phone":"+1 778 555 0125","state":"WI","street":"377 Park Row","zip_code":"53703"}'),
(541, 2, 'students', 5, 2, 'O’Núñez, Yan', '{"email":"","last_name":"Li"}', '{"email":"yan@example.edu","last_name":"O’Núñez"}'),
(542, 3, 'students', 8, 1, 'Olivetto, Nino', '{"email":"","enrollment_date":"2011-09-01","first_name":"Nino","last_name":"Olivetto","number":"S000008"}', NULL);
INSERT INTO users (id, name, name_key, password_hash, role, instructor_id, disabled, preferences) VALUES
(1, 'ada', 'ada', '$argon2id$v=19$m=19456,t=2,p=1$THD4LSE5xDosEhdrlIIjWw$t1vRCySLKDW9yyem2LMJKeru/0SG4qs2U0pr1d25C0M', 'editor', NULL, 0, '');
