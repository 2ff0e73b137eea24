//! The headers that other systems write.

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn rosters_need_no_option() {
    let college = college().await;
    let rosters = [
        // Canvas SIS
        "user_id,integration_id,login_id,password,first_name,last_name,full_name,sortable_name,short_name,email,status\nN,i7,bo1,pw,Bo,Aho,Bo Aho,\"Aho, Bo\",Bobo,N@x.org,active",
        // Moodle
        "First name,Surname,ID number,Institution,Department,Email address\nBo,Aho,N,Tech,Math,N@x.org",
        "username,firstname,lastname,email,idnumber,course1\nbo1,Bo,Aho,N@x.org,N,MA101",
        // Blackboard
        "Last Name,First Name,Username,Student ID,Last Access,Availability,Email\nAho,Bo,bo1,N,2025-01-01 10:00:00,Yes,N@x.org",
        "EXTERNAL_PERSON_KEY|USER_ID|FIRSTNAME|LASTNAME|EMAIL|STUDENT_ID|INSTITUTION_ROLE\nk1|bo1|Bo|Aho|N@x.org|N|Student",
        // Banner
        "SPRIDEN_PIDM,SPRIDEN_ID,SPRIDEN_LAST_NAME,SPRIDEN_FIRST_NAME,SPRIDEN_MI,GOREMAL_EMAIL_ADDRESS\n77,N,Aho,Bo,J,N@x.org",
        // OneRoster
        "sourcedId,status,dateLastModified,enabledUser,orgSourcedIds,role,username,userIds,givenName,familyName,middleName,identifier,email,sms,phone,agentSourcedIds,grades,password\nu-1,,,true,o1,student,bo1,,Bo,Aho,J,N,N@x.org,,,,09,",
        // School Data Sync
        "SIS ID,School SIS ID,First Name,Last Name,Username,Password,State ID,Secondary Email,Student Number,Middle Name,Grade,Status\nN,10001,Bo,Aho,bo1,pw,WA,N@x.org,N,J,9,Active",
        // Google Workspace
        "First Name [Required],Last Name [Required],Email Address [Required],Password [Required],Employee ID\nBo,Aho,N@x.org,pw,N",
        "Stu #,Stu LName,Stu FName,E-Mail Addr\nN,Aho,Bo,N@x.org",
    ];
    for (at, roster) in rosters.into_iter().enumerate() {
        let (header, row) = roster.split_once('\n').unwrap();
        let row = row.replace('N', &format!("90{at}"));
        college.takes(Students, &format!("{header}\n{row}\n"), "").await;
        let added = college.after(3 + at, Students, "number last_name first_name email").await;
        assert_eq!(added, [format!("90{at}|Aho|Bo|90{at}@x.org")], "{header}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn gradebooks_need_only_their_course_and_term() {
    let college = college().await;
    let gradebooks = [
        // Canvas
        "Student,ID,SIS User ID,SIS Login ID,Section,Essay (101),Current Score,Final Score,Current Grade,Unposted Current Grade,Final Grade,Unposted Final Grade\n    Points Possible,,,,,10,(read only),(read only),(read only),(read only),(read only),(read only)\n\"O'Dea, Una\",88,1003,una,Sec 1,9,90,90,F,F,?,F\n\"Student, Test\",99,,abc,Sec 1,,,,,,,",
        // Moodle
        "First name,Last name,ID number,Institution,Department,Email address,Quiz: One (Real),Course total (Real),Course total (Letter),Last downloaded from this course\nUna,O'Dea,1003,,,una@example.edu,7,88.00,?,1700000000",
        // Blackboard
        "Last Name,First Name,Username,Student ID,Last Access,Availability,Final Grade [Total Pts: 100 Letter] |4711\nO'Dea,Una,una,1003,2025-12-01 10:00:00,Yes,?",
        // Banner
        "Term Code,CRN,Full Name,Student ID,Rolled,Confidential,Final Grade,Last Attended Date\nFall 2025,10001,\"O'Dea, Una\",1003,No,No,?,",
    ];
    for (gradebook, grade) in gradebooks.into_iter().zip(["A", "B", "C", "D"]) {
        college
            .takes(Enrollments, &gradebook.replace('?', grade), "course=MA 101&term=Fall 2025")
            .await;
        assert_eq!(college.grades().await, ["B", "C", grade], "{gradebook}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn catalogues_terms_and_enrollments_need_only_what_they_lack() {
    let college = college().await;
    let catalogues = [
        "course_id,short_name,long_name,account_id,term_id,status\nPH 1,PH 1,Optics,a1,t1,active\n",
        "shortname,fullname,idnumber,summary\nPH 2,Optics,PH 2,Light\n",
        "SCBCRSE_SUBJ_CODE,SCBCRSE_CRSE_NUMB,SCBCRSE_TITLE\nPH,3,Optics\n",
        "sourcedId,status,dateLastModified,schoolYearSourcedId,title,courseCode,grades,orgSourcedId\nc-4,,,y1,Optics,PH 4,,o1\n",
    ];
    for (at, catalogue) in catalogues.into_iter().enumerate() {
        college.takes(Courses, catalogue, "credits=3&department=Math").await;
        let added = college.after(2 + at, Courses, "number title").await;
        assert_eq!(added, [format!("PH {}|Optics", at + 1)], "{catalogue}");
    }

    let terms = "term_id,name,status,start_date,end_date\nt3,Fall 2026,active,2026-09-01T00:00:00Z,2026-12-18T00:00:00Z\n";
    college.takes(Terms, terms, "").await;
    let enrollments = "course_id,user_id,role,section_id,status\nPH 1,1002,student,s1,active\nPH 1,T9,teacher,s1,active\nPH 1,1003,student,s1,deleted\n";
    says(&college.takes(Enrollments, enrollments, "term=Fall 2026").await, &["2 left out"]);
    assert_eq!(college.after(3, Enrollments, "student term").await, ["Brandt, Ivo|Fall 2026"]);
}
