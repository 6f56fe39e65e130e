BEGIN TRANSACTION;
CREATE TABLE actions (
    id INTEGER NOT NULL PRIMARY KEY,
    done INTEGER NOT NULL,
    actor TEXT,                 -- absent for the command line
    member TEXT,
    deed TEXT NOT NULL,
    form BLOB                   -- the digest of the form that asked for it
);
INSERT INTO "actions" VALUES(1,7289654400135,NULL,'SECRETARIAT','added it to the secretariat',NULL);
INSERT INTO "actions" VALUES(2,7289654400548,NULL,'contact-new','added it',NULL);
INSERT INTO "actions" VALUES(3,7289654400603,NULL,'contact-new','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(4,7289654400659,NULL,'contact-new','credited 500.00',NULL);
INSERT INTO "actions" VALUES(5,7289654400886,NULL,'contact-modify','added it',NULL);
INSERT INTO "actions" VALUES(6,7289654400965,NULL,'contact-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(7,7289654401017,NULL,'contact-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(8,7289654401180,NULL,'contact-lock','added it',NULL);
INSERT INTO "actions" VALUES(9,7289654401230,NULL,'contact-lock','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(10,7289654401282,NULL,'contact-lock','credited 500.00',NULL);
INSERT INTO "actions" VALUES(11,7289654401401,NULL,'contact-delete','added it',NULL);
INSERT INTO "actions" VALUES(12,7289654401448,NULL,'contact-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(13,7289654401500,NULL,'contact-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(14,7289654401601,NULL,'contact-copy','added it',NULL);
INSERT INTO "actions" VALUES(15,7289654401642,NULL,'contact-copy','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(16,7289654401686,NULL,'contact-copy','credited 500.00',NULL);
INSERT INTO "actions" VALUES(17,7289654401834,NULL,'contact-follow','added it',NULL);
INSERT INTO "actions" VALUES(18,7289654401878,NULL,'contact-follow','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(19,7289654401918,NULL,'contact-follow','credited 500.00',NULL);
INSERT INTO "actions" VALUES(20,7289654402027,NULL,'host-new','added it',NULL);
INSERT INTO "actions" VALUES(21,7289654402105,NULL,'host-new','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(22,7289654402185,NULL,'host-new','credited 500.00',NULL);
INSERT INTO "actions" VALUES(23,7289654402386,NULL,'host-modify','added it',NULL);
INSERT INTO "actions" VALUES(24,7289654402470,NULL,'host-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(25,7289654402524,NULL,'host-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(26,7289654402632,NULL,'host-lock','added it',NULL);
INSERT INTO "actions" VALUES(27,7289654402671,NULL,'host-lock','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(28,7289654402718,NULL,'host-lock','credited 500.00',NULL);
INSERT INTO "actions" VALUES(29,7289654402877,NULL,'host-delete','added it',NULL);
INSERT INTO "actions" VALUES(30,7289654402950,NULL,'host-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(31,7289654403010,NULL,'host-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(32,7289654403245,NULL,'zones','added it',NULL);
INSERT INTO "actions" VALUES(33,7289654403302,NULL,'zones','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(34,7289654403349,NULL,'zones','credited 500.00',NULL);
INSERT INTO "actions" VALUES(35,7289654403457,NULL,'composite','added it',NULL);
INSERT INTO "actions" VALUES(36,7289654403507,NULL,'composite','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(37,7289654403546,NULL,'composite','credited 500.00',NULL);
INSERT INTO "actions" VALUES(38,7289654403669,NULL,'mail','added it',NULL);
INSERT INTO "actions" VALUES(39,7289654403714,NULL,'mail','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(40,7289654403773,NULL,'mail','credited 500.00',NULL);
INSERT INTO "actions" VALUES(41,7289654404032,NULL,'keeper','added it',NULL);
INSERT INTO "actions" VALUES(42,7289654404098,NULL,'keeper','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(43,7289654404142,NULL,'keeper','credited 500.00',NULL);
INSERT INTO "actions" VALUES(44,7289654404281,NULL,'domain-new','added it',NULL);
INSERT INTO "actions" VALUES(45,7289654404349,NULL,'domain-new','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(46,7289654404398,NULL,'domain-new','credited 500.00',NULL);
INSERT INTO "actions" VALUES(47,7289654404513,NULL,'domain-copy','added it',NULL);
INSERT INTO "actions" VALUES(48,7289654404572,NULL,'domain-copy','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(49,7289654404624,NULL,'domain-copy','credited 500.00',NULL);
INSERT INTO "actions" VALUES(50,7289654404752,NULL,'domain-modify','added it',NULL);
INSERT INTO "actions" VALUES(51,7289654404802,NULL,'domain-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(52,7289654404852,NULL,'domain-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(53,7289654404994,NULL,'domain-lock','added it',NULL);
INSERT INTO "actions" VALUES(54,7289654405053,NULL,'domain-lock','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(55,7289654405110,NULL,'domain-lock','credited 500.00',NULL);
INSERT INTO "actions" VALUES(56,7289654405298,NULL,'domain-renew','added it',NULL);
INSERT INTO "actions" VALUES(57,7289654405374,NULL,'domain-renew','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(58,7289654405430,NULL,'domain-renew','credited 500.00',NULL);
INSERT INTO "actions" VALUES(59,7289654405577,NULL,'domain-delete','added it',NULL);
INSERT INTO "actions" VALUES(60,7289654405630,NULL,'domain-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(61,7289654405698,NULL,'domain-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(62,7289654405861,NULL,'domain-refund','added it',NULL);
INSERT INTO "actions" VALUES(63,7289654405933,NULL,'domain-refund','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(64,7289654405998,NULL,'domain-refund','credited 500.00',NULL);
INSERT INTO "actions" VALUES(65,7289654406119,NULL,'domain-restore','added it',NULL);
INSERT INTO "actions" VALUES(66,7289654406170,NULL,'domain-restore','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(67,7289654406209,NULL,'domain-restore','credited 500.00',NULL);
INSERT INTO "actions" VALUES(68,7289654406329,NULL,'domain-lapse','added it',NULL);
INSERT INTO "actions" VALUES(69,7289654406380,NULL,'domain-lapse','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(70,7289654406429,NULL,'domain-lapse','credited 500.00',NULL);
INSERT INTO "actions" VALUES(71,7289654406559,NULL,'ads-order','added it',NULL);
INSERT INTO "actions" VALUES(72,7289654406614,NULL,'ads-order','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(73,7289654406657,NULL,'ads-order','credited 500.00',NULL);
INSERT INTO "actions" VALUES(74,7289654406781,NULL,'ads-begin','added it',NULL);
INSERT INTO "actions" VALUES(75,7289654406829,NULL,'ads-begin','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(76,7289654406874,NULL,'ads-begin','credited 500.00',NULL);
INSERT INTO "actions" VALUES(77,7289654406997,NULL,'ads-end','added it',NULL);
INSERT INTO "actions" VALUES(78,7289654407039,NULL,'ads-end','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(79,7289654407093,NULL,'ads-end','credited 500.00',NULL);
INSERT INTO "actions" VALUES(80,7289654407211,NULL,'ads-running','added it',NULL);
INSERT INTO "actions" VALUES(81,7289654407269,NULL,'ads-running','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(82,7289654407317,NULL,'ads-running','credited 500.00',NULL);
INSERT INTO "actions" VALUES(83,7289654407454,NULL,'in-request','added it',NULL);
INSERT INTO "actions" VALUES(84,7289654407517,NULL,'in-request','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(85,7289654407557,NULL,'in-request','credited 500.00',NULL);
INSERT INTO "actions" VALUES(86,7289654407667,NULL,'in-cancel','added it',NULL);
INSERT INTO "actions" VALUES(87,7289654407721,NULL,'in-cancel','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(88,7289654407781,NULL,'in-cancel','credited 500.00',NULL);
INSERT INTO "actions" VALUES(89,7289654407934,NULL,'in-arrive','added it',NULL);
INSERT INTO "actions" VALUES(90,7289654408001,NULL,'in-arrive','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(91,7289654408061,NULL,'in-arrive','credited 500.00',NULL);
INSERT INTO "actions" VALUES(92,7289654408194,NULL,'in-delegate','added it',NULL);
INSERT INTO "actions" VALUES(93,7289654408250,NULL,'in-delegate','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(94,7289654408301,NULL,'in-delegate','credited 500.00',NULL);
INSERT INTO "actions" VALUES(95,7289654408413,NULL,'email-request','added it',NULL);
INSERT INTO "actions" VALUES(96,7289654408466,NULL,'email-request','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(97,7289654408502,NULL,'email-request','credited 500.00',NULL);
INSERT INTO "actions" VALUES(98,7289654408615,NULL,'email-cancel','added it',NULL);
INSERT INTO "actions" VALUES(99,7289654408665,NULL,'email-cancel','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(100,7289654408721,NULL,'email-cancel','credited 500.00',NULL);
INSERT INTO "actions" VALUES(101,7289654408841,NULL,'domain-reject','added it',NULL);
INSERT INTO "actions" VALUES(102,7289654408895,NULL,'domain-reject','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(103,7289654408939,NULL,'domain-reject','credited 500.00',NULL);
INSERT INTO "actions" VALUES(104,7289654409061,NULL,'domain-move','added it',NULL);
INSERT INTO "actions" VALUES(105,7289654409106,NULL,'domain-move','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(106,7289654409150,NULL,'domain-move','credited 500.00',NULL);
INSERT INTO "actions" VALUES(107,7289654409289,NULL,'domain-repel','added it',NULL);
INSERT INTO "actions" VALUES(108,7289654409357,NULL,'domain-repel','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(109,7289654409410,NULL,'domain-repel','credited 500.00',NULL);
INSERT INTO "actions" VALUES(110,7289654409557,NULL,'email-reject','added it',NULL);
INSERT INTO "actions" VALUES(111,7289654409637,NULL,'email-reject','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(112,7289654409702,NULL,'email-reject','credited 500.00',NULL);
INSERT INTO "actions" VALUES(113,7289654409861,NULL,'email-move','added it',NULL);
INSERT INTO "actions" VALUES(114,7289654409909,NULL,'email-move','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(115,7289654409958,NULL,'email-move','credited 500.00',NULL);
INSERT INTO "actions" VALUES(116,7289654410127,NULL,'email-repel','added it',NULL);
INSERT INTO "actions" VALUES(117,7289654410177,NULL,'email-repel','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(118,7289654410218,NULL,'email-repel','credited 500.00',NULL);
INSERT INTO "actions" VALUES(119,7289654410437,NULL,'watch-report','added it',NULL);
INSERT INTO "actions" VALUES(120,7289654410518,NULL,'watch-report','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(121,7289654410591,NULL,'watch-report','credited 500.00',NULL);
INSERT INTO "actions" VALUES(122,7289654410765,NULL,'email-create','added it',NULL);
INSERT INTO "actions" VALUES(123,7289654410820,NULL,'email-create','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(124,7289654410861,NULL,'email-create','credited 500.00',NULL);
INSERT INTO "actions" VALUES(125,7289654410963,NULL,'email-modify','added it',NULL);
INSERT INTO "actions" VALUES(126,7289654411006,NULL,'email-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(127,7289654411045,NULL,'email-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(128,7289654411178,NULL,'email-status','added it',NULL);
INSERT INTO "actions" VALUES(129,7289654411234,NULL,'email-status','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(130,7289654411282,NULL,'email-status','credited 500.00',NULL);
INSERT INTO "actions" VALUES(131,7289654411433,NULL,'email-renew','added it',NULL);
INSERT INTO "actions" VALUES(132,7289654411493,NULL,'email-renew','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(133,7289654411538,NULL,'email-renew','credited 500.00',NULL);
INSERT INTO "actions" VALUES(134,7289654411680,NULL,'email-delete','added it',NULL);
INSERT INTO "actions" VALUES(135,7289654411750,NULL,'email-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(136,7289654411817,NULL,'email-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(137,7289654411973,NULL,'watch-create','added it',NULL);
INSERT INTO "actions" VALUES(138,7289654412024,NULL,'watch-create','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(139,7289654412069,NULL,'watch-create','credited 500.00',NULL);
INSERT INTO "actions" VALUES(140,7289654412188,NULL,'watch-modify','added it',NULL);
INSERT INTO "actions" VALUES(141,7289654412269,NULL,'watch-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(142,7289654412334,NULL,'watch-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(143,7289654412485,NULL,'watch-renew','added it',NULL);
INSERT INTO "actions" VALUES(144,7289654412545,NULL,'watch-renew','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(145,7289654412581,NULL,'watch-renew','credited 500.00',NULL);
INSERT INTO "actions" VALUES(146,7289654412685,NULL,'watch-delete','added it',NULL);
INSERT INTO "actions" VALUES(147,7289654412724,NULL,'watch-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(148,7289654412770,NULL,'watch-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(149,7289654412933,NULL,'protect-create','added it',NULL);
INSERT INTO "actions" VALUES(150,7289654412997,NULL,'protect-create','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(151,7289654413058,NULL,'protect-create','credited 500.00',NULL);
INSERT INTO "actions" VALUES(152,7289654413155,NULL,'protect-modify','added it',NULL);
INSERT INTO "actions" VALUES(153,7289654413221,NULL,'protect-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(154,7289654413285,NULL,'protect-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(155,7289654413397,NULL,'protect-status','added it',NULL);
INSERT INTO "actions" VALUES(156,7289654413463,NULL,'protect-status','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(157,7289654413532,NULL,'protect-status','credited 500.00',NULL);
INSERT INTO "actions" VALUES(158,7289654413697,NULL,'protect-renew','added it',NULL);
INSERT INTO "actions" VALUES(159,7289654413778,NULL,'protect-renew','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(160,7289654413828,NULL,'protect-renew','credited 500.00',NULL);
INSERT INTO "actions" VALUES(161,7289654413912,NULL,'protect-delete','added it',NULL);
INSERT INTO "actions" VALUES(162,7289654413956,NULL,'protect-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(163,7289654414009,NULL,'protect-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(164,7289654414120,NULL,'apply','added it',NULL);
INSERT INTO "actions" VALUES(165,7289654414180,NULL,'apply','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(166,7289654414241,NULL,'apply','credited 500.00',NULL);
INSERT INTO "actions" VALUES(167,7289654414369,NULL,'apply-new','added it',NULL);
INSERT INTO "actions" VALUES(168,7289654414433,NULL,'apply-new','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(169,7289654414498,NULL,'apply-new','credited 500.00',NULL);
INSERT INTO "actions" VALUES(170,7289654414629,NULL,'apply-modify','added it',NULL);
INSERT INTO "actions" VALUES(171,7289654414673,NULL,'apply-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(172,7289654414714,NULL,'apply-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(173,7289654414925,NULL,'apply-lock','added it',NULL);
INSERT INTO "actions" VALUES(174,7289654414990,NULL,'apply-lock','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(175,7289654415072,NULL,'apply-lock','credited 500.00',NULL);
INSERT INTO "actions" VALUES(176,7289654415225,NULL,'apply-delete','added it',NULL);
INSERT INTO "actions" VALUES(177,7289654415276,NULL,'apply-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(178,7289654415327,NULL,'apply-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(179,7289654415466,NULL,'bid','added it',NULL);
INSERT INTO "actions" VALUES(180,7289654415537,NULL,'bid','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(181,7289654415587,NULL,'bid','credited 500.00',NULL);
INSERT INTO "actions" VALUES(182,7289654415725,NULL,'preauth-apply','added it',NULL);
INSERT INTO "actions" VALUES(183,7289654415803,NULL,'preauth-apply','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(184,7289654415864,NULL,'preauth-apply','credited 500.00',NULL);
INSERT INTO "actions" VALUES(185,7289654416045,NULL,'preauth-new','added it',NULL);
INSERT INTO "actions" VALUES(186,7289654416105,NULL,'preauth-new','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(187,7289654416178,NULL,'preauth-new','credited 500.00',NULL);
INSERT INTO "actions" VALUES(188,7289654416293,NULL,'lu-holder','added it',NULL);
INSERT INTO "actions" VALUES(189,7289654416346,NULL,'lu-holder','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(190,7289654416410,NULL,'lu-holder','credited 500.00',NULL);
INSERT INTO "actions" VALUES(191,7289654416569,NULL,'lu-new','added it',NULL);
INSERT INTO "actions" VALUES(192,7289654416621,NULL,'lu-new','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(193,7289654416653,NULL,'lu-new','credited 500.00',NULL);
INSERT INTO "actions" VALUES(194,7289654416761,NULL,'lu-waiting','added it',NULL);
INSERT INTO "actions" VALUES(195,7289654416853,NULL,'lu-waiting','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(196,7289654416926,NULL,'lu-waiting','credited 500.00',NULL);
INSERT INTO "actions" VALUES(197,7289654417057,NULL,'lu-modify','added it',NULL);
INSERT INTO "actions" VALUES(198,7289654417118,NULL,'lu-modify','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(199,7289654417185,NULL,'lu-modify','credited 500.00',NULL);
INSERT INTO "actions" VALUES(200,7289654417313,NULL,'lu-delete','added it',NULL);
INSERT INTO "actions" VALUES(201,7289654417360,NULL,'lu-delete','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(202,7289654417404,NULL,'lu-delete','credited 500.00',NULL);
INSERT INTO "actions" VALUES(203,7289654417525,NULL,'lu-restore','added it',NULL);
INSERT INTO "actions" VALUES(204,7289654417564,NULL,'lu-restore','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(205,7289654417594,NULL,'lu-restore','credited 500.00',NULL);
INSERT INTO "actions" VALUES(206,7289654417721,NULL,'lu-request','added it',NULL);
INSERT INTO "actions" VALUES(207,7289654417777,NULL,'lu-request','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(208,7289654417819,NULL,'lu-request','credited 500.00',NULL);
INSERT INTO "actions" VALUES(209,7289654417954,NULL,'lu-cancel','added it',NULL);
INSERT INTO "actions" VALUES(210,7289654418021,NULL,'lu-cancel','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(211,7289654418089,NULL,'lu-cancel','credited 500.00',NULL);
INSERT INTO "actions" VALUES(212,7289654418241,NULL,'lu-reject','added it',NULL);
INSERT INTO "actions" VALUES(213,7289654418345,NULL,'lu-reject','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(214,7289654418418,NULL,'lu-reject','credited 500.00',NULL);
INSERT INTO "actions" VALUES(215,7289654418560,NULL,'lu-move','added it',NULL);
INSERT INTO "actions" VALUES(216,7289654418637,NULL,'lu-move','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(217,7289654418705,NULL,'lu-move','credited 500.00',NULL);
INSERT INTO "actions" VALUES(218,7319030421331,NULL,'domain-move-2','added it',NULL);
INSERT INTO "actions" VALUES(219,7319030421403,NULL,'domain-move-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(220,7319030421471,NULL,'domain-move-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(221,7319030422094,NULL,'email-move-2','added it',NULL);
INSERT INTO "actions" VALUES(222,7319030422165,NULL,'email-move-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(223,7319030422212,NULL,'email-move-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(224,7319030423577,NULL,'lu-request-2','added it',NULL);
INSERT INTO "actions" VALUES(225,7319030423632,NULL,'lu-request-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(226,7319030423697,NULL,'lu-request-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(227,7319030424088,NULL,'lu-cancel-2','added it',NULL);
INSERT INTO "actions" VALUES(228,7319030424149,NULL,'lu-cancel-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(229,7319030424208,NULL,'lu-cancel-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(230,7324473626143,NULL,'lu-move-2','added it',NULL);
INSERT INTO "actions" VALUES(231,7324473626182,NULL,'lu-move-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(232,7324473626215,NULL,'lu-move-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(233,7324473626485,NULL,NULL,'approved the request for lu-move.lu at dnslu',NULL);
INSERT INTO "actions" VALUES(234,7324992036965,NULL,'keeper','made 3 one-time passwords',NULL);
INSERT INTO "actions" VALUES(235,7324992037062,NULL,'keeper','invited it to the console',NULL);
INSERT INTO "actions" VALUES(236,7324992044969,NULL,'domain-repel-2','added it',NULL);
INSERT INTO "actions" VALUES(237,7324992045093,NULL,'domain-repel-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(238,7324992045217,NULL,'domain-repel-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(239,7324992047609,NULL,'email-repel-2','added it',NULL);
INSERT INTO "actions" VALUES(240,7324992047761,NULL,'email-repel-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(241,7324992047865,NULL,'email-repel-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(242,7324992062644,NULL,'bid-2','added it',NULL);
INSERT INTO "actions" VALUES(243,7324992062877,NULL,'bid-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(244,7324992063040,NULL,'bid-2','credited 500.00',NULL);
INSERT INTO "actions" VALUES(245,7324992065522,NULL,NULL,'opened an auction of bid.shop at dotshop',NULL);
INSERT INTO "actions" VALUES(246,7324992074663,NULL,'lu-reject-2','added it',NULL);
INSERT INTO "actions" VALUES(247,7324992074895,NULL,'lu-reject-2','set convenience mode to on',NULL);
INSERT INTO "actions" VALUES(248,7324992075053,NULL,'lu-reject-2','credited 500.00',NULL);
CREATE TABLE applications (
    number INTEGER NOT NULL PRIMARY KEY,    -- counted with the objects, for object_uses
    registry TEXT NOT NULL,
    id TEXT NOT NULL,                       -- the registry's
    repository_id TEXT NOT NULL,
    member TEXT NOT NULL,
    ended INTEGER,
    details TEXT NOT NULL                   -- JSON
);
INSERT INTO "applications" VALUES(142,'dotShop','A148-EPPGATE','D149-EPPGATE','apply-modify',NULL,'{"domain":{"name":"apply-modify.shop","repository_id":"D149-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"apply-modify","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:00.185Z","auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"apply-modify"},"phase":{},"state":"pendingValidation","reason":null,"examined":null,"price":"10.00","order":{"transaction_id":"step-2","registry_transaction_id":"c90985418b1d556f-5971","is_application_create":true},"uses":[]}');
INSERT INTO "applications" VALUES(144,'dotShop','A151-EPPGATE','D152-EPPGATE','apply-lock',NULL,'{"domain":{"name":"apply-lock.shop","repository_id":"D152-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"apply-lock","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:00.89Z","auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"apply-lock"},"phase":{},"state":"pendingValidation","reason":null,"examined":null,"price":"10.00","order":{"transaction_id":"step-2","registry_transaction_id":"c90985418b1d556f-6101","is_application_create":true},"uses":[]}');
INSERT INTO "applications" VALUES(146,'dotShop','A154-EPPGATE','D155-EPPGATE','apply-delete',NULL,'{"domain":{"name":"apply-delete.shop","repository_id":"D155-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"apply-delete","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:01.774Z","auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"apply-delete"},"phase":{},"state":"pendingValidation","reason":null,"examined":null,"price":"10.00","order":{"transaction_id":"step-2","registry_transaction_id":"c90985418b1d556f-6242","is_application_create":true},"uses":[]}');
INSERT INTO "applications" VALUES(148,'dotShop','A157-EPPGATE','D158-EPPGATE','bid',NULL,'{"domain":{"name":"bid.shop","repository_id":"D158-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"bid","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:04.176Z","auth_info":{"password":"DsQHem7PCLVS@g.9"}},"extras":{"creator":"bid","kept":[["domain.evidence.type","applicant"],["domain.right.country","LU"],["domain.right.name","Example Inks"],["domain.right.type","REG-TM-NAT"]]},"phase":{},"state":"pendingAllocation","reason":null,"examined":null,"price":"20.00","order":{"transaction_id":"step-2","registry_transaction_id":"c90985418b1d556f-6510","is_application_create":false},"uses":[]}');
INSERT INTO "applications" VALUES(150,'dotShop','A160-EPPGATE','D161-EPPGATE','bid-2',NULL,'{"domain":{"name":"bid.shop","repository_id":"D161-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"bid-2","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:05.129Z","auth_info":{"password":"BDXFiCe8U43E:b.5"}},"extras":{"creator":"bid-2","kept":[["domain.evidence.type","applicant"],["domain.right.country","LU"],["domain.right.name","Example Inks"],["domain.right.type","REG-TM-NAT"]]},"phase":{},"state":"pendingAllocation","reason":null,"examined":null,"price":"20.00","order":{"transaction_id":"step-2","registry_transaction_id":"c90985418b1d556f-6654","is_application_create":false},"uses":[]}');
CREATE TABLE appointments (
    key TEXT NOT NULL PRIMARY KEY,
    due INTEGER NOT NULL,
    request TEXT NOT NULL
) WITHOUT ROWID;
INSERT INTO "appointments" VALUES('advertising ads-running.shop',7326288000000,'domain.name: ads-running.shop
member.id: ads-running
payload.version: 2.0
request.type: domain.advertising.proceed
transaction.id: advertising ads-running.shop
');
INSERT INTO "appointments" VALUES('transfer deadline dnsLu lu-cancel-2.lu',7325600473810,'domain.name: lu-cancel-2.lu
member.id: lu-cancel
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dnsLu lu-cancel-2.lu
');
INSERT INTO "appointments" VALUES('transfer deadline dnsLu lu-move.lu',7325082026380,'domain.name: lu-move.lu
member.id: lu-move-2
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dnsLu lu-move.lu
');
INSERT INTO "appointments" VALUES('transfer deadline dnsLu lu-reject.lu',7325600476931,'domain.name: lu-reject.lu
member.id: lu-reject-2
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dnsLu lu-reject.lu
');
INSERT INTO "appointments" VALUES('transfer deadline dotShop domain-reject.shop',7325420444269,'domain.name: domain-reject.shop
member.id: domain-reject
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dotShop domain-reject.shop
');
INSERT INTO "appointments" VALUES('transfer deadline dotShop domain-repel.shop',7325424045510,'domain.name: domain-repel.shop
member.id: domain-repel-2
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dotShop domain-repel.shop
');
INSERT INTO "appointments" VALUES('transfer deadline dotShop in-arrive.shop',7325424041256,'domain.name: in-arrive.shop
member.id: in-arrive
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dotShop in-arrive.shop
');
INSERT INTO "appointments" VALUES('transfer deadline dotShop in-cancel.shop',7325424040857,'domain.name: in-cancel.shop
member.id: in-cancel
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dotShop in-cancel.shop
');
INSERT INTO "appointments" VALUES('transfer deadline dotShop post@email-cancel-mail.shop',7325424043826,'email.address: post@email-cancel-mail.shop
member.id: email-cancel
payload.version: 2.0
request.type: email.transfer.proceed
transaction.id: transfer deadline dotShop post@email-cancel-mail.shop
');
INSERT INTO "appointments" VALUES('transfer deadline dotShop post@email-reject-mail.shop',7325420446677,'email.address: post@email-reject-mail.shop
member.id: email-reject
payload.version: 2.0
request.type: email.transfer.proceed
transaction.id: transfer deadline dotShop post@email-reject-mail.shop
');
INSERT INTO "appointments" VALUES('transfer deadline dotShop post@email-repel-mail.shop',7325424048322,'email.address: post@email-repel-mail.shop
member.id: email-repel-2
payload.version: 2.0
request.type: email.transfer.proceed
transaction.id: transfer deadline dotShop post@email-repel-mail.shop
');
CREATE TABLE bidders (
    name TEXT NOT NULL,
    application TEXT NOT NULL,
    member TEXT NOT NULL,
    opened INTEGER NOT NULL,
    closes INTEGER NOT NULL,
    revision INTEGER NOT NULL,  -- of the registry's latest word that is in this row
    standing TEXT NOT NULL,
    price INTEGER NOT NULL,
    maximum INTEGER,
    held INTEGER NOT NULL,      -- part of members.held
    PRIMARY KEY (name, application)
) WITHOUT ROWID;
INSERT INTO "bidders" VALUES('bid.shop','A157-EPPGATE','bid',7324992065522,7325596865522,1,'entered',0,NULL,0);
INSERT INTO "bidders" VALUES('bid.shop','A160-EPPGATE','bid-2',7324992065522,7325596865522,2,'leading',10000,200000,200000);
CREATE TABLE clock (
    id INTEGER NOT NULL PRIMARY KEY,
    is_sandbox INTEGER NOT NULL,
    offset_milliseconds INTEGER NOT NULL
);
INSERT INTO "clock" VALUES(1,1,5526857136363);
CREATE TABLE commands (
    id INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    transaction_id TEXT,
    submitted INTEGER NOT NULL,
    completed INTEGER NOT NULL,
    request TEXT NOT NULL,
    response TEXT NOT NULL
);
INSERT INTO "commands" VALUES(6,'zones','step-1',7319030419371,7319030419398,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: zones
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: zones
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-198
contact.id: zones
');
INSERT INTO "commands" VALUES(7,'zones','step-2',7319030419431,7319030419450,'contact.1.id: zones
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: zones.shop
member.id: zones
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-200
domain.name: zones.shop
domain.name.i15d: zones.shop
domain.id: D7-EPPGATE
expiration.date: 2202-12-07T00:00:19.4Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(8,'zones','step-3',7319030419479,7319030419497,'domain.name: zones.shop
member.id: zones
payload.version: 2.0
request.type: zone.create
rr.1: @ IN A 192.0.2.10
transaction.id: step-3
zone.id: books
','response.type: zone.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
zone.id: books
domain.name: zones.shop
domain.name.i15d: zones.shop
');
INSERT INTO "commands" VALUES(9,'zones','step-4',7319030419518,7319030419624,'member.id: zones
payload.version: 2.0
request.type: user.create
th.user.email: reader@example.org
th.user.name: reader
th.user.permissions: default-primary
transaction.id: step-4
','response.type: user.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-4
th.user.password: pXF4ncJ2hnxA2yF0
');
INSERT INTO "commands" VALUES(10,'zones','step-5',7319030419647,7319030419678,'contact.1.id: zones
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: hosted.shop
member.id: zones
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-5
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-5
registry.transaction.id: c90985418b1d556f-204
domain.name: hosted.shop
domain.name.i15d: hosted.shop
domain.id: D8-EPPGATE
expiration.date: 2202-12-07T00:00:19.6Z
account.name: main
account.change: -10.00
account.newbalance: 480.00
');
INSERT INTO "commands" VALUES(11,'zones','step-6',7319030419715,7319030419769,'domain.name: hosted.shop
member.id: zones
payload.version: 2.0
request.type: domain.modify
th.instance: default
th.ns.number: auto
th.user.name: reader
transaction.id: step-6
update: telhosting
','response.type: domain.modify
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-6
registry.transaction.id: c90985418b1d556f-214
');
INSERT INTO "commands" VALUES(12,'keeper','step-3',7319030419795,7319030419816,'addon.note: The bookshop
contact.1.id: keeper
contact.1.type: registrant
dnssec.ds.1.ds.alg: 13
dnssec.ds.1.ds.digest.hex: ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB
dnssec.ds.1.ds.digesttype: 2
dnssec.ds.1.ds.keytag: 4711
domain.authinfo: Example-Secret-1
domain.name: keeper.shop
member.id: keeper
ns.1.name: keeper.example.net
ns.2.address.1.value: 192.0.2.1
ns.2.name: ns.keeper.shop
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-221
domain.name: keeper.shop
domain.name.i15d: keeper.shop
domain.id: D12-EPPGATE
expiration.date: 2202-12-07T00:00:19.8Z
account.name: main
account.change: -10.00
account.newbalance: 480.00
');
INSERT INTO "commands" VALUES(13,'keeper','step-4',7319030419836,7319030419844,'contact.1.id: keeper
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: redeemable.shop
member.id: keeper
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-4
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-4
registry.transaction.id: c90985418b1d556f-226
domain.name: redeemable.shop
domain.name.i15d: redeemable.shop
domain.id: D14-EPPGATE
expiration.date: 2202-12-07T00:00:19.8Z
account.name: main
account.change: -10.00
account.newbalance: 470.00
');
INSERT INTO "commands" VALUES(14,'keeper','step-5',7319030419866,7319030419875,'contact.1.id: keeper
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: restored.shop
member.id: keeper
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-5
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-5
registry.transaction.id: c90985418b1d556f-228
domain.name: restored.shop
domain.name.i15d: restored.shop
domain.id: D15-EPPGATE
expiration.date: 2202-12-07T00:00:19.8Z
account.name: main
account.change: -10.00
account.newbalance: 460.00
');
INSERT INTO "commands" VALUES(15,'keeper','step-6',7319030419888,7319030419892,'contact.1.id: keeper
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: renewed.shop
member.id: keeper
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-6
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-6
registry.transaction.id: c90985418b1d556f-231
domain.name: renewed.shop
domain.name.i15d: renewed.shop
domain.id: D16-EPPGATE
expiration.date: 2202-12-07T00:00:19.8Z
account.name: main
account.change: -10.00
account.newbalance: 450.00
');
INSERT INTO "commands" VALUES(16,'keeper','step-7',7319030419904,7319030419913,'contact.1.id: keeper
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: locked.shop
member.id: keeper
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-7
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-7
registry.transaction.id: c90985418b1d556f-233
domain.name: locked.shop
domain.name.i15d: locked.shop
domain.id: D17-EPPGATE
expiration.date: 2202-12-07T00:00:19.9Z
account.name: main
account.change: -10.00
account.newbalance: 440.00
');
INSERT INTO "commands" VALUES(17,'keeper','step-8',7319030419930,7319030419941,'contact.1.id: keeper
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: xn--bcher-kva.shop
member.id: keeper
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-8
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-8
registry.transaction.id: c90985418b1d556f-235
domain.name: xn--bcher-kva.shop
domain.name.i15d: bücher.shop
domain.id: D18-EPPGATE
expiration.date: 2202-12-07T00:00:19.9Z
account.name: main
account.change: -10.00
account.newbalance: 430.00
');
INSERT INTO "commands" VALUES(18,'keeper','step-9',7319030419954,7319030419966,'domain.name: locked.shop
domain.status.add: member-lock, member-hold
member.id: keeper
payload.version: 2.0
request.type: domain.status.modify
transaction.id: step-9
','response.type: domain.status.modify
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-9
registry.transaction.id: c90985418b1d556f-238
domain.status: member-lock,member-hold,inactive
');
INSERT INTO "commands" VALUES(19,'keeper','step-10',7319030419989,7319030420033,'contact.1.id: keeper
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: keeper.cam
member.id: keeper
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-10
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-10
registry.transaction.id: 620e8231c32b10d7-193
domain.name: keeper.cam
domain.name.i15d: keeper.cam
domain.id: D20-EPPGATE
expiration.date: 2202-12-07T00:00:20.0Z
account.name: main
account.change: -10.00
account.newbalance: 420.00
');
INSERT INTO "commands" VALUES(20,'domain-modify','step-1',7319030420141,7319030420163,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-modify
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-242
contact.id: domain-modify
');
INSERT INTO "commands" VALUES(21,'domain-modify','step-2',7319030420193,7319030420212,'contact.1.id: domain-modify
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-modify.shop
member.id: domain-modify
ns.1.name: old.example.net
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-248
domain.name: domain-modify.shop
domain.name.i15d: domain-modify.shop
domain.id: D23-EPPGATE
expiration.date: 2202-12-07T00:00:20.2Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(22,'domain-modify','step-3',7319030420225,7319030420241,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: heir
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-3
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-250
contact.id: heir
');
INSERT INTO "commands" VALUES(23,'domain-renew','step-1',7319030420333,7319030420371,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-renew
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-renew
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-253
contact.id: domain-renew
');
INSERT INTO "commands" VALUES(24,'domain-renew','step-2',7319030420397,7319030420418,'contact.1.id: domain-renew
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-renew.shop
member.id: domain-renew
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-256
domain.name: domain-renew.shop
domain.name.i15d: domain-renew.shop
domain.id: D26-EPPGATE
expiration.date: 2202-12-07T00:00:20.4Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(25,'domain-delete','step-1',7319030420480,7319030420490,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-delete
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-delete
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-258
contact.id: domain-delete
');
INSERT INTO "commands" VALUES(26,'domain-delete','step-2',7319030420509,7319030420517,'contact.1.id: domain-delete
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-delete.shop
member.id: domain-delete
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-261
domain.name: domain-delete.shop
domain.name.i15d: domain-delete.shop
domain.id: D28-EPPGATE
expiration.date: 2202-12-07T00:00:20.5Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(27,'domain-restore','step-1',7319030420568,7319030420575,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-restore
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-restore
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-263
contact.id: domain-restore
');
INSERT INTO "commands" VALUES(28,'domain-restore','step-2',7319030420581,7319030420595,'contact.1.id: domain-restore
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-restore.shop
member.id: domain-restore
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-265
domain.name: domain-restore.shop
domain.name.i15d: domain-restore.shop
domain.id: D30-EPPGATE
expiration.date: 2202-12-07T00:00:20.5Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(29,'ads-end','step-1',7319030420650,7319030420656,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: ads-end
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: ads-end
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-268
contact.id: ads-end
');
INSERT INTO "commands" VALUES(30,'ads-end','step-2',7319030420675,7319030420693,'contact.1.id: ads-end
contact.1.type: registrant
dnssec.ds.1.ds.alg: 13
dnssec.ds.1.ds.digest.hex: ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB
dnssec.ds.1.ds.digesttype: 2
dnssec.ds.1.ds.keytag: 4711
domain.authinfo: Example-Secret-1
domain.name: ads-end.shop
member.id: ads-end
ns.1.name: ads-end.example.net
ns.2.address.1.value: 192.0.2.1
ns.2.name: ns.ads-end.shop
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-274
domain.name: ads-end.shop
domain.name.i15d: ads-end.shop
domain.id: D33-EPPGATE
expiration.date: 2202-12-07T00:00:20.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(31,'ads-end','step-3',7319030420721,7319030420731,'advertising.hold.period.value: 2
advertising.partner: skenzo
contact.replacement: true
domain.name: ads-end.shop
member.id: ads-end
payload.version: 2.0
request.type: domain.advertising.create
transaction.id: step-3
','response.type: domain.advertising.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-281
');
INSERT INTO "commands" VALUES(32,'ads-running','step-1',7319030420811,7319030420824,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: ads-running
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: ads-running
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-284
contact.id: ads-running
');
INSERT INTO "commands" VALUES(33,'ads-running','step-2',7319030420832,7319030420852,'contact.1.id: ads-running
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: ads-running.shop
member.id: ads-running
ns.1.name: ads-running.example.net
ns.2.address.1.value: 192.0.2.1
ns.2.name: ns.ads-running.shop
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-290
domain.name: ads-running.shop
domain.name.i15d: ads-running.shop
domain.id: D37-EPPGATE
expiration.date: 2202-12-07T00:00:20.8Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(34,'ads-running','step-3',7319030420873,7319030420887,'advertising.hold.period.value: 2
advertising.partner: skenzo
advertising.stop.date: 2202-03-01
contact.replacement: true
domain.name: ads-running.shop
member.id: ads-running
payload.version: 2.0
request.type: domain.advertising.create
transaction.id: step-3
','response.type: domain.advertising.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-296
');
INSERT INTO "commands" VALUES(35,'domain-reject','step-1',7319030421118,7319030421137,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-reject
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-reject
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-313
contact.id: domain-reject
');
INSERT INTO "commands" VALUES(36,'domain-reject','step-2',7319030421148,7319030421156,'contact.1.id: domain-reject
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-reject.shop
member.id: domain-reject
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-315
domain.name: domain-reject.shop
domain.name.i15d: domain-reject.shop
domain.id: D46-EPPGATE
expiration.date: 2202-12-07T00:00:21.1Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(37,'domain-move','step-1',7319030421571,7319030421583,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-move
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-move
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-321
contact.id: domain-move
');
INSERT INTO "commands" VALUES(38,'domain-move','step-2',7319030421605,7319030421617,'contact.1.id: domain-move
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-move.shop
member.id: domain-move
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-323
domain.name: domain-move.shop
domain.name.i15d: domain-move.shop
domain.id: D48-EPPGATE
expiration.date: 2202-12-07T00:00:21.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(39,'domain-repel','step-1',7319030421681,7319030421692,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-repel
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-repel
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-326
contact.id: domain-repel
');
INSERT INTO "commands" VALUES(40,'domain-repel','step-2',7319030421713,7319030421725,'contact.1.id: domain-repel
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-repel.shop
member.id: domain-repel
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-328
domain.name: domain-repel.shop
domain.name.i15d: domain-repel.shop
domain.id: D50-EPPGATE
expiration.date: 2202-12-07T00:00:21.7Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(41,'email-reject','step-1',7319030421785,7319030421793,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-reject
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-reject
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-331
contact.id: email-reject
');
INSERT INTO "commands" VALUES(42,'email-reject','step-2',7319030421810,7319030421825,'contact.1.id: email-reject
contact.1.type: registrant
email.address: post@email-reject-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-reject
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','response.type: email.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-334
email.address: post@email-reject-mail.shop
email.id: E52-EPPGATE
expiration.date: 2202-12-07T00:00:21.8Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(43,'email-move','step-1',7319030422330,7319030422361,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-move
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-move
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-341
contact.id: email-move
');
INSERT INTO "commands" VALUES(44,'email-move','step-2',7319030422390,7319030422421,'contact.1.id: email-move
contact.1.type: registrant
email.address: post@email-move-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-move
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','response.type: email.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-345
email.address: post@email-move-mail.shop
email.id: E54-EPPGATE
expiration.date: 2202-12-07T00:00:22.4Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(45,'email-repel','step-1',7319030422573,7319030422593,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-repel
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-repel
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-348
contact.id: email-repel
');
INSERT INTO "commands" VALUES(46,'email-repel','step-2',7319030422614,7319030422637,'contact.1.id: email-repel
contact.1.type: registrant
email.address: post@email-repel-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-repel
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','response.type: email.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-352
email.address: post@email-repel-mail.shop
email.id: E56-EPPGATE
expiration.date: 2202-12-07T00:00:22.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(47,'lu-modify','step-1',7319030422775,7319030422797,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-modify-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-modify
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: ae7a435a0f072e526b3cf6366f3cd5e6
contact.id: lu-modify-h
');
INSERT INTO "commands" VALUES(48,'lu-modify','step-2',7319030422831,7319030422859,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-modify-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-modify
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 79c4b31f484d8a8dcb3b6752c0d13fb8
contact.id: lu-modify-o
');
INSERT INTO "commands" VALUES(49,'lu-modify','step-3',7319030422877,7319030422930,'contact.1.id: lu-modify-h
contact.1.type: registrant
contact.2.id: lu-modify-o
contact.2.type: admin
contact.3.id: lu-modify-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-modify.lu
member.id: lu-modify
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: 5e351da55f1a970340469073a0be1114
domain.name: lu-modify.lu
domain.name.i15d: lu-modify.lu
domain.id: D61-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(50,'lu-delete','step-1',7319030423078,7319030423097,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-delete-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-delete
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 4ded206e03c899e148727e5eefd4f1aa
contact.id: lu-delete-h
');
INSERT INTO "commands" VALUES(51,'lu-delete','step-2',7319030423130,7319030423146,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-delete-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-delete
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c9dc25a286a891360e5001bf733dbea9
contact.id: lu-delete-o
');
INSERT INTO "commands" VALUES(52,'lu-delete','step-3',7319030423160,7319030423181,'contact.1.id: lu-delete-h
contact.1.type: registrant
contact.2.id: lu-delete-o
contact.2.type: admin
contact.3.id: lu-delete-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-delete.lu
member.id: lu-delete
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: e4d3d39f66dc1cbbb1bb2d62002d72d1
domain.name: lu-delete.lu
domain.name.i15d: lu-delete.lu
domain.id: D64-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(53,'lu-restore','step-1',7319030423276,7319030423289,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-restore-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-restore
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 55fe3bb8e8762a027d7e7edecff746dd
contact.id: lu-restore-h
');
INSERT INTO "commands" VALUES(54,'lu-restore','step-2',7319030423308,7319030423333,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-restore-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-restore
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 038611a1fb46a594803e5932512514f9
contact.id: lu-restore-o
');
INSERT INTO "commands" VALUES(55,'lu-restore','step-3',7319030423361,7319030423378,'contact.1.id: lu-restore-h
contact.1.type: registrant
contact.2.id: lu-restore-o
contact.2.type: admin
contact.3.id: lu-restore-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-restore.lu
member.id: lu-restore
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: 478fb819982e2262fdc578d28df6625b
domain.name: lu-restore.lu
domain.name.i15d: lu-restore.lu
domain.id: D67-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(56,'lu-request-2','step-1',7319030423810,7319030423825,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-request-2-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-request-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 2cb0ceb65d92cf1ddec4c0f7aa24eb19
contact.id: lu-request-2-h
');
INSERT INTO "commands" VALUES(57,'lu-request-2','step-2',7319030423840,7319030423861,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-request-2-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-request-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 8be175c05ead06c82619276565f1d405
contact.id: lu-request-2-o
');
INSERT INTO "commands" VALUES(58,'lu-request-2','step-3',7319030423887,7319030423899,'contact.1.id: lu-request-2-h
contact.1.type: registrant
contact.2.id: lu-request-2-o
contact.2.type: admin
contact.3.id: lu-request-2-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-request-2.lu
member.id: lu-request-2
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: 78eaf0b3745c26af42a654cbbc27a23b
domain.name: lu-request-2.lu
domain.name.i15d: lu-request-2.lu
domain.id: D70-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(59,'lu-cancel-2','step-1',7319030424313,7319030424325,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-cancel-2-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-cancel-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 1c5458e4b93712c015c96211b23c58f0
contact.id: lu-cancel-2-h
');
INSERT INTO "commands" VALUES(60,'lu-cancel-2','step-2',7319030424341,7319030424354,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-cancel-2-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-cancel-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 9ab9c7bf93445c640c9eba78cee9bccc
contact.id: lu-cancel-2-o
');
INSERT INTO "commands" VALUES(61,'lu-cancel-2','step-3',7319030424369,7319030424384,'contact.1.id: lu-cancel-2-h
contact.1.type: registrant
contact.2.id: lu-cancel-2-o
contact.2.type: admin
contact.3.id: lu-cancel-2-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-cancel-2.lu
member.id: lu-cancel-2
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: 76e33cb93b29f038a7ebfbf170cd6f77
domain.name: lu-cancel-2.lu
domain.name.i15d: lu-cancel-2.lu
domain.id: D73-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(62,'lu-reject','step-1',7319030424487,7319030424499,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-reject-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-reject
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 493d84eea40805c9ef14ba473df4c45a
contact.id: lu-reject-h
');
INSERT INTO "commands" VALUES(63,'lu-reject','step-2',7319030424517,7319030424531,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-reject-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-reject
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 12376db14885bd83799b2342d77dee68
contact.id: lu-reject-o
');
INSERT INTO "commands" VALUES(64,'lu-reject','step-3',7319030424549,7319030424577,'contact.1.id: lu-reject-h
contact.1.type: registrant
contact.2.id: lu-reject-o
contact.2.type: admin
contact.3.id: lu-reject-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-reject.lu
member.id: lu-reject
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: 2fa448a5dbf9230f90915fb6f54effa4
domain.name: lu-reject.lu
domain.name.i15d: lu-reject.lu
domain.id: D76-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(65,'lu-move','step-1',7319030424695,7319030424707,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-move-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-move
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 7085c8069db789c0c77dd504a993461f
contact.id: lu-move-h
');
INSERT INTO "commands" VALUES(66,'lu-move','step-2',7319030424731,7319030424744,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-move-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-move
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 0afb204015445a30bdae1733aa40daf4
contact.id: lu-move-o
');
INSERT INTO "commands" VALUES(67,'lu-move','step-3',7319030424768,7319030424789,'contact.1.id: lu-move-h
contact.1.type: registrant
contact.2.id: lu-move-o
contact.2.type: admin
contact.3.id: lu-move-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-move.lu
member.id: lu-move
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: 8fd5d9700d3a0d7910d787840e47bcca
domain.name: lu-move.lu
domain.name.i15d: lu-move.lu
domain.id: D79-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(68,'ads-end',NULL,7319203220728,7319203220842,'domain.name: ads-end.shop
member.id: ads-end
payload.version: 2.0
request.type: domain.advertising.proceed
transaction.id: advertising ads-end.shop
','response.type: domain.advertising.proceed
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: advertising ads-end.shop
registry.transaction.id: c90985418b1d556f-388
');
INSERT INTO "commands" VALUES(70,'ads-running',NULL,7319203221882,7319203221918,'domain.name: ads-running.shop
member.id: ads-running
payload.version: 2.0
request.type: domain.advertising.proceed
transaction.id: advertising ads-running.shop
','response.type: domain.advertising.proceed
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: advertising ads-running.shop
registry.transaction.id: c90985418b1d556f-395
');
INSERT INTO "commands" VALUES(72,'keeper','step-11',7324473625546,7324473625569,'domain.name: redeemable.shop
member.id: keeper
payload.version: 2.0
request.type: domain.delete
transaction.id: step-11
','response.type: domain.delete
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-11
registry.transaction.id: c90985418b1d556f-401
');
INSERT INTO "commands" VALUES(73,'keeper','step-12',7324473625587,7324473625609,'domain.name: restored.shop
member.id: keeper
payload.version: 2.0
request.type: domain.delete
transaction.id: step-12
','response.type: domain.delete
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-12
registry.transaction.id: c90985418b1d556f-404
');
INSERT INTO "commands" VALUES(74,'keeper','step-13',7324473625623,7324473625629,'member.id: keeper
msg.autoack: true
payload.version: 2.0
request.type: poll.request
transaction.id: step-13
','response.type: poll.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-13
msg.id: 1
msg.created: 2202-01-01T00:00:19.0Z
msg.type: domain.change
msg.registry.id: dotShop
msg.domain.name: renewed-unasked.shop
msg.domain.name.i15d: renewed-unasked.shop
msg.change.type: autorenew
msg.domain.expiration.date: 2203-01-01T00:00:19.0Z
msg.account.name: main
msg.account.change: -10.00
msg.account.newbalance: 410.00
');
INSERT INTO "commands" VALUES(75,'ads-begin','step-1',7324473625751,7324473625767,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: ads-begin
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: ads-begin
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-408
contact.id: ads-begin
');
INSERT INTO "commands" VALUES(76,'ads-begin','step-2',7324473625785,7324473625810,'contact.1.id: ads-begin
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: ads-begin.shop
member.id: ads-begin
ns.1.name: ads-begin.example.net
ns.2.address.1.value: 192.0.2.1
ns.2.name: ns.ads-begin.shop
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-414
domain.name: ads-begin.shop
domain.name.i15d: ads-begin.shop
domain.id: D86-EPPGATE
expiration.date: 2203-02-08T00:00:25.7Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(77,'ads-begin','step-3',7324473625830,7324473625841,'advertising.hold.period.value: 2
advertising.partner: skenzo
contact.replacement: true
domain.name: ads-begin.shop
member.id: ads-begin
payload.version: 2.0
request.type: domain.advertising.create
transaction.id: step-3
','response.type: domain.advertising.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-421
');
INSERT INTO "commands" VALUES(78,'domain-move-2','step-1',7324473625931,7324473625940,'domain.authinfo: Example-Secret-1
domain.name: domain-move.shop
member.id: domain-move-2
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-1
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
expiration.date: 2203-12-07T00:00:21.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(79,'email-move-2','step-1',7324473626023,7324473626031,'email.address: post@email-move-mail.shop
email.authinfo: Example-Secret-1
member.id: email-move-2
payload.version: 2.0
period.value: 1
request.type: email.transfer.request
transaction.id: step-1
','response.type: email.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
expiration.date: 2203-12-07T00:00:22.4Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(80,'lu-move-2','step-1',7324473626297,7324473626317,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-move-2-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-move-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: f530e942901b4baf7ab6254d30a990c2
contact.id: lu-move-2-h
');
INSERT INTO "commands" VALUES(81,'lu-move-2','step-2',7324473626336,7324473626351,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-move-2-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-move-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 4277be39bcbd930567832ee245c191d6
contact.id: lu-move-2-o
');
INSERT INTO "commands" VALUES(82,'lu-move-2','step-3',7324473626369,7324473626390,'contact.1.id: lu-move-2-h
contact.1.type: registrant
contact.2.id: lu-move-2-o
contact.2.type: admin
contact.3.id: lu-move-2-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-move.lu
member.id: lu-move-2
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-3
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: 715507c16eda4834770795569c12ae88
transfer.operation: trade
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(83,'lu-move','step-4',7324473626408,7324473626420,'domain.name: lu-move.lu
domain.status.add: member-hold
member.id: lu-move
payload.version: 2.0
request.type: domain.status.modify
transaction.id: step-4
','response.type: domain.status.modify
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-4
registry.transaction.id: 0f640c3e85f04cc42e451b392694f3a7
domain.status: member-hold
');
INSERT INTO "commands" VALUES(95,'contact-modify','step-1',7324992032037,7324992032045,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: contact-modify
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: contact-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-525
contact.id: contact-modify
');
INSERT INTO "commands" VALUES(97,'contact-lock','step-1',7324992032273,7324992032341,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: contact-lock
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: contact-lock
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-555
contact.id: contact-lock
');
INSERT INTO "commands" VALUES(99,'contact-delete','step-1',7324992032585,7324992032608,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: contact-delete
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: contact-delete
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-588
contact.id: contact-delete
');
INSERT INTO "commands" VALUES(101,'contact-copy','step-1',7324992032845,7324992032857,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: contact-copy
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: contact-copy
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-624
contact.id: contact-copy
');
INSERT INTO "commands" VALUES(103,'contact-follow','step-1',7324992033098,7324992033143,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: contact-follow
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: contact-follow
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-657
contact.id: contact-follow
');
INSERT INTO "commands" VALUES(104,'contact-follow','step-2',7324992033189,7324992033251,'autosync.master.id: contact-follow
member.id: contact-follow
payload.version: 2.0
registry.id: dotCam
request.type: contact.create.autosync
transaction.id: step-2
','response.type: contact.create.autosync
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 620e8231c32b10d7-321
contact.id: C-N0F8YY903ZGN9X
');
INSERT INTO "commands" VALUES(105,'contact-follow','step-3',7324992033323,7324992033365,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: contact-follow
contact.language: en
contact.name: Sam
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: contact-follow
payload.version: 2.0
registry.id: dotShop
request.type: contact.modify
transaction.id: step-3
','response.type: contact.modify
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-682
');
INSERT INTO "commands" VALUES(108,'host-new','step-1',7324992033505,7324992033547,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: host-new
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: host-new
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-703
contact.id: host-new
');
INSERT INTO "commands" VALUES(109,'host-new','step-2',7324992033589,7324992033641,'contact.1.id: host-new
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: host-new.shop
member.id: host-new
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-717
domain.name: host-new.shop
domain.name.i15d: host-new.shop
domain.id: D97-EPPGATE
expiration.date: 2203-02-14T00:00:33.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(111,'host-modify','step-1',7324992033993,7324992034010,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: host-modify
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: host-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-760
contact.id: host-modify
');
INSERT INTO "commands" VALUES(112,'host-modify','step-2',7324992034068,7324992034153,'contact.1.id: host-modify
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: host-modify.shop
member.id: host-modify
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-775
domain.name: host-modify.shop
domain.name.i15d: host-modify.shop
domain.id: D99-EPPGATE
expiration.date: 2203-02-14T00:00:34.1Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(113,'host-modify','step-3',7324992034197,7324992034255,'host.addr.1.value: 192.0.2.1
host.name: ns.host-modify.shop
member.id: host-modify
payload.version: 2.0
request.type: host.create
transaction.id: step-3
','response.type: host.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-789
host.name: ns.host-modify.shop
host.name.i15d: ns.host-modify.shop
host.id: H100-EPPGATE
');
INSERT INTO "commands" VALUES(115,'host-lock','step-1',7324992034624,7324992034731,'host.name: host-lock.example.net
member.id: host-lock
payload.version: 2.0
request.type: host.create
transaction.id: step-1
','response.type: host.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-839
host.name: host-lock.example.net
host.name.i15d: host-lock.example.net
host.id: H101-EPPGATE
');
INSERT INTO "commands" VALUES(117,'host-delete','step-1',7324992035012,7324992035043,'host.name: host-delete.example.net
member.id: host-delete
payload.version: 2.0
request.type: host.create
transaction.id: step-1
','response.type: host.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-871
host.name: host-delete.example.net
host.name.i15d: host-delete.example.net
host.id: H102-EPPGATE
');
INSERT INTO "commands" VALUES(120,'composite','step-1',7324992035389,7324992035428,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: composite
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: composite
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-936
contact.id: composite
');
INSERT INTO "commands" VALUES(123,'mail','step-1',7324992035777,7324992035827,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: mail
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: mail
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-988
contact.id: mail
');
INSERT INTO "commands" VALUES(124,'mail','step-2',7324992035961,7324992036039,'contact.1.id: mail
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: mail.shop
member.id: mail
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-1012
domain.name: mail.shop
domain.name.i15d: mail.shop
domain.id: D106-EPPGATE
expiration.date: 2203-02-14T00:00:36.0Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(128,'keeper','step-14',7324992036669,7324992036694,'domain.name: restored.shop
member.id: keeper
payload.version: 2.0
request.type: domain.restore
rgp.restore.comment: wrong_name
rgp.restore.reason: registrarerror
rgp.truedata: true
rgp.validuse: true
transaction.id: step-14
','response.type: domain.restore
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-14
registry.transaction.id: c90985418b1d556f-1090
domain.name: restored.shop
domain.name.i15d: restored.shop
domain.id: D15-EPPGATE
expiration.date: 2203-12-07T00:00:19.8Z
account.name: main
account.change: -50.00
account.newbalance: 360.00
');
INSERT INTO "commands" VALUES(129,'keeper','step-15',7324992036737,7324992036753,'domain.name: renewed.shop
member.id: keeper
payload.version: 2.0
period.value: 2
request.type: domain.renew
transaction.id: step-15
','response.type: domain.renew
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-15
registry.transaction.id: c90985418b1d556f-1095
domain.name: renewed.shop
domain.name.i15d: renewed.shop
domain.id: D16-EPPGATE
expiration.date: 2204-12-07T00:00:19.8Z
account.name: main
account.change: -20.00
account.newbalance: 340.00
');
INSERT INTO "commands" VALUES(130,'keeper','step-16',7324992036824,7324992036857,'contact.1.id: keeper
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: fresh.shop
member.id: keeper
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-16
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-16
registry.transaction.id: c90985418b1d556f-1112
domain.name: fresh.shop
domain.name.i15d: fresh.shop
domain.id: D107-EPPGATE
expiration.date: 2203-02-14T00:00:36.8Z
account.name: main
account.change: -10.00
account.newbalance: 330.00
');
INSERT INTO "commands" VALUES(131,'domain-new','step-1',7324992037373,7324992037411,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-new
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-new
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1182
contact.id: domain-new
');
INSERT INTO "commands" VALUES(133,'domain-copy','step-1',7324992037727,7324992037801,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-copy
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-copy
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1226
contact.id: domain-copy
');
INSERT INTO "commands" VALUES(136,'domain-lock','step-1',7324992038257,7324992038333,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-lock
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-lock
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1286
contact.id: domain-lock
');
INSERT INTO "commands" VALUES(137,'domain-lock','step-2',7324992038393,7324992038457,'contact.1.id: domain-lock
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-lock.shop
member.id: domain-lock
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-1303
domain.name: domain-lock.shop
domain.name.i15d: domain-lock.shop
domain.id: D111-EPPGATE
expiration.date: 2203-02-14T00:00:38.4Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(141,'domain-refund','step-1',7324992039365,7324992039441,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: domain-refund
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: domain-refund
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1430
contact.id: domain-refund
');
INSERT INTO "commands" VALUES(142,'domain-refund','step-2',7324992039493,7324992039529,'contact.1.id: domain-refund
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-refund.shop
member.id: domain-refund
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-1448
domain.name: domain-refund.shop
domain.name.i15d: domain-refund.shop
domain.id: D113-EPPGATE
expiration.date: 2203-02-14T00:00:39.5Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(144,'domain-restore','step-3',7324992039699,7324992039711,'domain.name: domain-restore.shop
member.id: domain-restore
payload.version: 2.0
request.type: domain.delete
transaction.id: step-3
','response.type: domain.delete
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-1492
');
INSERT INTO "commands" VALUES(146,'ads-order','step-1',7324992039886,7324992039925,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: ads-order
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: ads-order
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1530
contact.id: ads-order
');
INSERT INTO "commands" VALUES(147,'ads-order','step-2',7324992039966,7324992040033,'contact.1.id: ads-order
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: ads-order.shop
member.id: ads-order
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-1551
domain.name: ads-order.shop
domain.name.i15d: ads-order.shop
domain.id: D115-EPPGATE
expiration.date: 2203-02-14T00:00:40.0Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(151,'in-cancel','step-1',7324992040837,7324992040859,'domain.authinfo: Example-Secret-1
domain.name: in-cancel.shop
member.id: in-cancel
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-1
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1709
expiration.date: 2203-12-07T00:00:20.9Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(153,'in-arrive','step-1',7324992041189,7324992041261,'domain.authinfo: Example-Secret-1
domain.name: in-arrive.shop
member.id: in-arrive
ns.1.name: in-arrive.example.net
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-1
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1812
expiration.date: 2203-12-07T00:00:20.9Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(156,'in-delegate','step-1',7324992042066,7324992042105,'domain.authinfo: Example-Secret-1
domain.name: in-delegate.shop
member.id: in-delegate
ns.1.name: in-delegate.example.net
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-1
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-1980
expiration.date: 2203-12-07T00:00:20.9Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(157,'in-delegate',NULL,7324992042953,7324992043047,'domain.name: in-delegate.shop
member.id: in-delegate
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer news dotShop in-delegate.shop
','response.type: domain.transfer.proceed
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: transfer news dotShop in-delegate.shop
');
INSERT INTO "commands" VALUES(162,'email-cancel','step-1',7324992043795,7324992043841,'email.address: post@email-cancel-mail.shop
email.authinfo: Example-Secret-1
member.id: email-cancel
payload.version: 2.0
period.value: 1
request.type: email.transfer.request
transaction.id: step-1
','response.type: email.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-2342
expiration.date: 2203-12-07T00:00:21.0Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(165,'domain-repel-2','step-1',7324992045445,7324992045513,'domain.authinfo: Example-Secret-1
domain.name: domain-repel.shop
member.id: domain-repel-2
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-1
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
expiration.date: 2203-12-07T00:00:21.7Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(169,'email-repel-2','step-1',7324992048281,7324992048325,'email.address: post@email-repel-mail.shop
email.authinfo: Example-Secret-1
member.id: email-repel-2
payload.version: 2.0
period.value: 1
request.type: email.transfer.request
transaction.id: step-1
','response.type: email.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
expiration.date: 2203-12-07T00:00:22.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(172,'watch-report','step-1',7324992049431,7324992049481,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: watch-report
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: watch-report
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-3461
contact.id: watch-report
');
INSERT INTO "commands" VALUES(173,'watch-report','step-2',7324992049617,7324992049669,'contact.1.id: watch-report
contact.1.type: registrant
member.id: watch-report
payload.version: 2.0
period.value: 1
request.type: watch.create
transaction.id: step-2
watch.authinfo: Example-Secret-1
watch.pattern.match: watch-report
watch.pattern.type: literal
watch.report.address: alex@example.com
watch.report.period.unit: w
watch.report.period.value: 1
watch.targets: domain,email
','response.type: watch.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-3512
watch.id: W118-EPPGATE
expiration.date: 2203-02-14T00:00:49.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(174,'watch-report','step-3',7324992049760,7324992049797,'contact.1.id: watch-report
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: watch-report.shop
member.id: watch-report
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-3542
domain.name: watch-report.shop
domain.name.i15d: watch-report.shop
domain.id: D119-EPPGATE
expiration.date: 2203-02-14T00:00:49.7Z
account.name: main
account.change: -10.00
account.newbalance: 480.00
');
INSERT INTO "commands" VALUES(175,'email-create','step-1',7324992050105,7324992050161,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-create
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-create
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-3637
contact.id: email-create
');
INSERT INTO "commands" VALUES(177,'email-modify','step-1',7324992050501,7324992050553,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-modify
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-3718
contact.id: email-modify
');
INSERT INTO "commands" VALUES(178,'email-modify','step-2',7324992050609,7324992050721,'contact.1.id: email-modify
contact.1.type: registrant
email.address: post@email-modify-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-modify
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','response.type: email.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-3764
email.address: post@email-modify-mail.shop
email.id: E122-EPPGATE
expiration.date: 2203-02-14T00:00:50.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(180,'email-status','step-1',7324992051401,7324992051435,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-status
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-status
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-3924
contact.id: email-status
');
INSERT INTO "commands" VALUES(181,'email-status','step-2',7324992051499,7324992051512,'contact.1.id: email-status
contact.1.type: registrant
email.address: post@email-status-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-status
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','response.type: email.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-3939
email.address: post@email-status-mail.shop
email.id: E124-EPPGATE
expiration.date: 2203-02-14T00:00:51.5Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(183,'email-renew','step-1',7324992052043,7324992052105,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-renew
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-renew
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-4105
contact.id: email-renew
');
INSERT INTO "commands" VALUES(184,'email-renew','step-2',7324992052133,7324992052157,'contact.1.id: email-renew
contact.1.type: registrant
email.address: post@email-renew-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-renew
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','response.type: email.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-4116
email.address: post@email-renew-mail.shop
email.id: E126-EPPGATE
expiration.date: 2203-02-14T00:00:52.1Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(186,'email-delete','step-1',7324992052513,7324992052545,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: email-delete
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: email-delete
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-4214
contact.id: email-delete
');
INSERT INTO "commands" VALUES(187,'email-delete','step-2',7324992052557,7324992052585,'contact.1.id: email-delete
contact.1.type: registrant
email.address: post@email-delete-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-delete
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','response.type: email.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-4227
email.address: post@email-delete-mail.shop
email.id: E128-EPPGATE
expiration.date: 2203-02-14T00:00:52.5Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(189,'watch-create','step-1',7324992053053,7324992053121,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: watch-create
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: watch-create
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-4377
contact.id: watch-create
');
INSERT INTO "commands" VALUES(191,'watch-modify','step-1',7324992053613,7324992053697,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: watch-modify
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: watch-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-4482
contact.id: watch-modify
');
INSERT INTO "commands" VALUES(192,'watch-modify','step-2',7324992053723,7324992053773,'contact.1.id: watch-modify
contact.1.type: registrant
member.id: watch-modify
payload.version: 2.0
period.value: 1
request.type: watch.create
transaction.id: step-2
watch.authinfo: Example-Secret-1
watch.pattern.match: watch-modify
watch.pattern.type: literal
watch.report.address: alex@example.com
watch.report.period.unit: w
watch.report.period.value: 1
watch.targets: domain,email
','response.type: watch.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-4502
watch.id: W131-EPPGATE
expiration.date: 2203-02-14T00:00:53.7Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(194,'watch-renew','step-1',7324992054169,7324992054210,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: watch-renew
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: watch-renew
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-4586
contact.id: watch-renew
');
INSERT INTO "commands" VALUES(195,'watch-renew','step-2',7324992054363,7324992054422,'contact.1.id: watch-renew
contact.1.type: registrant
member.id: watch-renew
payload.version: 2.0
period.value: 1
request.type: watch.create
transaction.id: step-2
watch.authinfo: Example-Secret-1
watch.pattern.match: watch-renew
watch.pattern.type: literal
watch.report.address: alex@example.com
watch.report.period.unit: w
watch.report.period.value: 1
watch.targets: domain,email
','response.type: watch.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-4651
watch.id: W133-EPPGATE
expiration.date: 2203-02-14T00:00:54.3Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(197,'watch-delete','step-1',7324992054917,7324992054981,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: watch-delete
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: watch-delete
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-4765
contact.id: watch-delete
');
INSERT INTO "commands" VALUES(198,'watch-delete','step-2',7324992055062,7324992055125,'contact.1.id: watch-delete
contact.1.type: registrant
member.id: watch-delete
payload.version: 2.0
period.value: 1
request.type: watch.create
transaction.id: step-2
watch.authinfo: Example-Secret-1
watch.pattern.match: watch-delete
watch.pattern.type: literal
watch.report.address: alex@example.com
watch.report.period.unit: w
watch.report.period.value: 1
watch.targets: domain,email
','response.type: watch.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-4810
watch.id: W135-EPPGATE
expiration.date: 2203-02-14T00:00:55.1Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(200,'protect-create','step-1',7324992055465,7324992055477,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: protect-create
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: protect-create
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-4906
contact.id: protect-create
');
INSERT INTO "commands" VALUES(202,'protect-modify','step-1',7324992055845,7324992055885,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: protect-modify
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: protect-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-5022
contact.id: protect-modify
');
INSERT INTO "commands" VALUES(203,'protect-modify','step-2',7324992055982,7324992056026,'contact.1.id: protect-modify
contact.1.type: registrant
member.id: protect-modify
payload.version: 2.0
period.value: 1
protection.authinfo: Example-Secret-1
protection.pattern.match: protect-modify
protection.pattern.type: literal
protection.targets: domain,email
request.type: protection.create
trademark.countrycode: LU
trademark.name: Books by alex
transaction.id: step-2
','response.type: protection.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-5079
protection.id: P138-EPPGATE
expiration.date: 2203-02-14T00:00:56.0Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(205,'protect-status','step-1',7324992056465,7324992056472,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: protect-status
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: protect-status
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-5190
contact.id: protect-status
');
INSERT INTO "commands" VALUES(206,'protect-status','step-2',7324992056606,7324992056677,'contact.1.id: protect-status
contact.1.type: registrant
member.id: protect-status
payload.version: 2.0
period.value: 1
protection.authinfo: Example-Secret-1
protection.pattern.match: protect-status
protection.pattern.type: literal
protection.targets: domain,email
request.type: protection.create
trademark.countrycode: LU
trademark.name: Books by alex
transaction.id: step-2
','response.type: protection.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-5255
protection.id: P140-EPPGATE
expiration.date: 2203-02-14T00:00:56.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(208,'protect-renew','step-1',7324992057323,7324992057373,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: protect-renew
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: protect-renew
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-5396
contact.id: protect-renew
');
INSERT INTO "commands" VALUES(209,'protect-renew','step-2',7324992057570,7324992057605,'contact.1.id: protect-renew
contact.1.type: registrant
member.id: protect-renew
payload.version: 2.0
period.value: 1
protection.authinfo: Example-Secret-1
protection.pattern.match: protect-renew
protection.pattern.type: literal
protection.targets: domain,email
request.type: protection.create
trademark.countrycode: LU
trademark.name: Books by alex
transaction.id: step-2
','response.type: protection.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-5455
protection.id: P142-EPPGATE
expiration.date: 2203-02-14T00:00:57.6Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(212,'protect-delete','step-1',7324992058225,7324992058240,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: protect-delete
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: protect-delete
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-5579
contact.id: protect-delete
');
INSERT INTO "commands" VALUES(213,'protect-delete','step-2',7324992058265,7324992058317,'contact.1.id: protect-delete
contact.1.type: registrant
member.id: protect-delete
payload.version: 2.0
period.value: 1
protection.authinfo: Example-Secret-1
protection.pattern.match: protect-delete
protection.pattern.type: literal
protection.targets: domain,email
request.type: protection.create
trademark.countrycode: LU
trademark.name: Books by alex
transaction.id: step-2
','response.type: protection.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-5590
protection.id: P144-EPPGATE
expiration.date: 2203-02-14T00:00:58.3Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(215,'apply','step-1',7324992058738,7324992058795,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: apply
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: apply
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-5684
contact.id: apply
');
INSERT INTO "commands" VALUES(217,'apply-new','step-1',7324992059409,7324992059453,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: apply-new
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: apply-new
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-5810
contact.id: apply-new
');
INSERT INTO "commands" VALUES(219,'apply-modify','step-1',7324992059840,7324992060057,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: apply-modify
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: apply-modify
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-5945
contact.id: apply-modify
');
INSERT INTO "commands" VALUES(220,'apply-modify','step-2',7324992060117,7324992060204,'application.authinfo: Example-Secret-1
contact.1.id: apply-modify
contact.1.type: registrant
domain.name: apply-modify.shop
member.id: apply-modify
payload.version: 2.0
request.type: application.create
transaction.id: step-2
','response.type: application.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-5971
domain.name: apply-modify.shop
domain.name.i15d: apply-modify.shop
domain.id: D149-EPPGATE
application.id: A148-EPPGATE
launch.phase: open
creation.date: 2202-02-14T00:01:00.1Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(222,'apply-lock','step-1',7324992060677,7324992060795,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: apply-lock
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: apply-lock
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-6076
contact.id: apply-lock
');
INSERT INTO "commands" VALUES(223,'apply-lock','step-2',7324992060847,7324992060937,'application.authinfo: Example-Secret-1
contact.1.id: apply-lock
contact.1.type: registrant
domain.name: apply-lock.shop
member.id: apply-lock
payload.version: 2.0
request.type: application.create
transaction.id: step-2
','response.type: application.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-6101
domain.name: apply-lock.shop
domain.name.i15d: apply-lock.shop
domain.id: D152-EPPGATE
application.id: A151-EPPGATE
launch.phase: open
creation.date: 2202-02-14T00:01:00.8Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(225,'apply-delete','step-1',7324992061365,7324992061501,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: apply-delete
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: apply-delete
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-6174
contact.id: apply-delete
');
INSERT INTO "commands" VALUES(226,'apply-delete','step-2',7324992061713,7324992061825,'application.authinfo: Example-Secret-1
contact.1.id: apply-delete
contact.1.type: registrant
domain.name: apply-delete.shop
member.id: apply-delete
payload.version: 2.0
request.type: application.create
transaction.id: step-2
','response.type: application.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-6242
domain.name: apply-delete.shop
domain.name.i15d: apply-delete.shop
domain.id: D155-EPPGATE
application.id: A154-EPPGATE
launch.phase: open
creation.date: 2202-02-14T00:01:01.7Z
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(228,'bid','step-1',7324992063682,7324992063911,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: bid
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: bid
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-6471
contact.id: bid
');
INSERT INTO "commands" VALUES(229,'bid','step-2',7324992064093,7324992064198,'contact.1.id: bid
contact.1.type: registrant
domain.evidence.type: applicant
domain.name: bid.shop
domain.right.country: LU
domain.right.name: Example Inks
domain.right.type: REG-TM-NAT
member.id: bid
payload.version: 2.0
period.value: 2
request.type: domain.apply
transaction.id: step-2
','response.type: domain.apply
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-6510
domain.name: bid.shop
domain.name.i15d: bid.shop
domain.id: D158-EPPGATE
application.id: A157-EPPGATE
launch.phase: open
creation.date: 2202-02-14T00:01:04.1Z
account.name: main
account.change: -20.00
account.newbalance: 480.00
');
INSERT INTO "commands" VALUES(230,'bid-2','step-1',7324992064613,7324992064693,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: bid-2
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: bid-2
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-6567
contact.id: bid-2
');
INSERT INTO "commands" VALUES(231,'bid-2','step-2',7324992064963,7324992065265,'contact.1.id: bid-2
contact.1.type: registrant
domain.evidence.type: applicant
domain.name: bid.shop
domain.right.country: LU
domain.right.name: Example Inks
domain.right.type: REG-TM-NAT
member.id: bid-2
payload.version: 2.0
period.value: 2
request.type: domain.apply
transaction.id: step-2
','response.type: domain.apply
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-6654
domain.name: bid.shop
domain.name.i15d: bid.shop
domain.id: D161-EPPGATE
application.id: A160-EPPGATE
launch.phase: open
creation.date: 2202-02-14T00:01:05.1Z
account.name: main
account.change: -20.00
account.newbalance: 480.00
');
INSERT INTO "commands" VALUES(232,'bid-2','step-3',7324992065741,7324992065801,'bid.value: 20
domain.id: D161-EPPGATE
member.id: bid-2
payload.version: 2.0
request.type: domain.auction.bid.create
transaction.id: step-3
','response.type: domain.auction.bid.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: c90985418b1d556f-6739
domain.name: bid.shop
domain.name.i15d: bid.shop
opendate: 2202-02-14T00:01:05.5Z
closedate: 2202-02-21T00:01:05.5Z
auction.price: 1
bid.last: 20
bid.minimum: 21
bidder.alias: BIDDER_2
leader.alias: BIDDER_2
leader.contact.id: bid-2
leader.domain.id: D161-EPPGATE
');
INSERT INTO "commands" VALUES(234,'preauth-apply','step-1',7324992066897,7324992066950,'applicant.type: bookseller
credentials.code: guild
credentials.value: B-204
domain.name.1: preauth-apply.shop
ens.auth.email: books@example.org
ens.auth.name: Example Books
member.id: preauth-apply
payload.version: 2.0
request.type: ens.auth.apply
transaction.id: step-1
','response.type: ens.auth.apply
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-6901
ens.auth.application.id: A1-EPPGATE
ens.auth.status: pending
');
INSERT INTO "commands" VALUES(236,'preauth-new','step-1',7324992067486,7324992067513,'admin.address.city: Example City
admin.address.country: LU
admin.address.postalcode: 1234
admin.address.street.1: 1 Example Street
admin.email: admin@museum.example
admin.name: Example Museum
admin.phone: +352.100100
domain.name.1: preauth-new.shop
member.id: preauth-new
payload.version: 2.0
reg.address.city: Example City
reg.address.country: LU
reg.address.postalcode: 1234
reg.address.street.1: 1 Example Street
reg.name: Example Museum
reg.nonprofit: yes
reg.prof.1: Example Association of Museums
reg.prof.1.no: 4711
request.type: ens.auth.create
submitter.address.city: Example City
submitter.address.country: LU
submitter.address.postalcode: 1234
submitter.address.street.1: 1 Example Street
submitter.email: submitter@museum.example
submitter.name: Example Museum
submitter.phone: +352.100100
transaction.id: step-1
','response.type: ens.auth.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c90985418b1d556f-7000
ens.auth.application.id: A2-EPPGATE
ens.auth.status: granted
ens.auth.id: E2-EPPGATE
ens.auth.key: GHuzRylfxmCbFhoM
');
INSERT INTO "commands" VALUES(239,'lu-new','step-1',7324992068357,7324992068461,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-new-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-new
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: ff2c680875e17fd429b59caba3ebaa60
contact.id: lu-new-h
');
INSERT INTO "commands" VALUES(240,'lu-new','step-2',7324992068701,7324992068728,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-new-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-new
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: e4ad2dd5de8a31f7d7c9eab91579eb2f
contact.id: lu-new-o
');
INSERT INTO "commands" VALUES(242,'lu-waiting','step-1',7324992069669,7324992069710,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-waiting-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-waiting
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: a4a9a9e57211dc4f89f3925bcc7cf1cf
contact.id: lu-waiting-h
');
INSERT INTO "commands" VALUES(243,'lu-waiting','step-2',7324992069897,7324992070009,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-waiting-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-waiting
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 200af4d4a9ea3739637d3de3f3b8ff3a
contact.id: lu-waiting-o
');
INSERT INTO "commands" VALUES(244,'lu-waiting','step-3',7324992070193,7324992070309,'contact.1.id: lu-waiting-h
contact.1.type: registrant
contact.2.id: lu-waiting-o
contact.2.type: admin
contact.3.id: lu-waiting-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-waiting.lu
member.id: lu-waiting
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','response.type: domain.create
payload.version: 2.0
result.code: 10100
result.msg: Command accepted
transaction.id: step-3
registry.transaction.id: 021df1e38341b4ddac7a3f27e1c4f4b5
domain.name: lu-waiting.lu
domain.name.i15d: lu-waiting.lu
domain.id: D166-EPPGATE
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(247,'lu-restore','step-4',7324992071022,7324992071081,'domain.name: lu-restore.lu
member.id: lu-restore
payload.version: 2.0
request.type: domain.delete
transaction.id: step-4
','response.type: domain.delete
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-4
registry.transaction.id: 6580f274982cdf5708eac3db569f47d2
');
INSERT INTO "commands" VALUES(249,'lu-request','step-1',7324992071837,7324992071949,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-request-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-request
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: c59462b2496b74790551a063068d44a0
contact.id: lu-request-h
');
INSERT INTO "commands" VALUES(250,'lu-request','step-2',7324992072013,7324992072265,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-request-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-request
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 135ff8dee059b5cbf89b5ab929580415
contact.id: lu-request-o
');
INSERT INTO "commands" VALUES(252,'lu-cancel','step-1',7324992073003,7324992073178,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-cancel-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-cancel
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 61ea4b9ffcab04634841b8229e7701a8
contact.id: lu-cancel-h
');
INSERT INTO "commands" VALUES(253,'lu-cancel','step-2',7324992073225,7324992073380,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-cancel-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-cancel
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 9d8d03479df4017de6d1f4c1f74d347c
contact.id: lu-cancel-o
');
INSERT INTO "commands" VALUES(254,'lu-cancel','step-3',7324992073777,7324992073895,'contact.1.id: lu-cancel-h
contact.1.type: registrant
contact.2.id: lu-cancel-o
contact.2.type: admin
contact.3.id: lu-cancel-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-cancel-2.lu
member.id: lu-cancel
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-3
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: 30a11131bd475e35ffdb6b195418569d
transfer.operation: trade
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
INSERT INTO "commands" VALUES(256,'lu-reject-2','step-1',7324992075649,7324992075845,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-reject-2-h
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-reject-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-1
registry.transaction.id: 86cc41b2c25457f154874e110a91300c
contact.id: lu-reject-2-h
');
INSERT INTO "commands" VALUES(257,'lu-reject-2','step-2',7324992076425,7324992076517,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: lu-reject-2-o
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: lu-reject-2
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-2
','response.type: contact.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: 1bebf32d64adefaf3a7d1013f168cf9d
contact.id: lu-reject-2-o
');
INSERT INTO "commands" VALUES(258,'lu-reject-2','step-3',7324992076897,7324992077002,'contact.1.id: lu-reject-2-h
contact.1.type: registrant
contact.2.id: lu-reject-2-o
contact.2.type: admin
contact.3.id: lu-reject-2-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-reject.lu
member.id: lu-reject-2
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-3
','response.type: domain.transfer.request
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-3
registry.transaction.id: 34076977ffd1f8f6151af05712f67d2b
transfer.operation: trade
account.name: main
account.change: -10.00
account.newbalance: 490.00
');
CREATE TABLE commit_receipts (
    writer INTEGER NOT NULL PRIMARY KEY,
    number INTEGER NOT NULL,
    written INTEGER NOT NULL
);
CREATE TABLE composite_parts (
    command INTEGER NOT NULL,
    number INTEGER NOT NULL,
    request TEXT NOT NULL,
    response TEXT,
    PRIMARY KEY (command, number)
);
INSERT INTO "composite_parts" VALUES(121,1,'member.id: composite
payload.version: 2.0
request.type: composite
sub.1.host.name: composite.example.net
sub.1.request.type: host.create
transaction.id: step-2
','response.type: host.create
payload.version: 2.0
result.code: 10000
result.msg: Command completed successfully
transaction.id: step-2
registry.transaction.id: c90985418b1d556f-954
host.name: composite.example.net
host.name.i15d: composite.example.net
host.id: H104-EPPGATE
');
INSERT INTO "composite_parts" VALUES(121,2,'member.id: composite
payload.version: 2.0
request.type: composite
sub.2.contact.1.id: composite
sub.2.contact.1.type: registrant
sub.2.domain.authinfo: Example-Secret-1
sub.2.domain.name: composite.shop
sub.2.ns.1.name: composite.example.net
sub.2.period.value: 1
sub.2.request.type: domain.create
transaction.id: step-2
',NULL);
INSERT INTO "composite_parts" VALUES(121,3,'member.id: composite
payload.version: 2.0
request.type: composite
sub.3.domain.id: ${2.domain.id}
sub.3.period.value: 2
sub.3.request.type: domain.renew
transaction.id: step-2
',NULL);
CREATE TABLE composites (
    command INTEGER NOT NULL PRIMARY KEY,
    request TEXT NOT NULL,
    place TEXT NOT NULL         -- JSON: where it stands in its member's lines
);
INSERT INTO "composites" VALUES(121,'member.id: composite
payload.version: 2.0
request.type: composite
sub.1.host.name: composite.example.net
sub.1.request.type: host.create
sub.2.contact.1.id: composite
sub.2.contact.1.type: registrant
sub.2.domain.authinfo: Example-Secret-1
sub.2.domain.name: composite.shop
sub.2.ns.1.name: composite.example.net
sub.2.period.value: 1
sub.2.request.type: domain.create
sub.3.domain.id: ${2.domain.id}
sub.3.period.value: 2
sub.3.request.type: domain.renew
transaction.id: step-2
','{"subjects":[{"name":"dnsLu contact composite","changed":false,"contested":false},{"name":"dotCam contact composite","changed":false,"contested":false},{"name":"dotShop contact composite","changed":false,"contested":false},{"name":"dotShop domain composite.shop","changed":true,"contested":true},{"name":"dotShop host composite.example.net","changed":true,"contested":true},{"name":"dotShop host ids","changed":false,"contested":false}],"is_barrier":true,"progress":{"current":1,"subjects":[{"name":"dotShop host composite.example.net","changed":true,"contested":true},{"name":"dotShop host ids","changed":false,"contested":false}],"is_split":false}}');
CREATE TABLE console_passwords (
    member TEXT NOT NULL PRIMARY KEY,
    hash TEXT NOT NULL
) WITHOUT ROWID;
CREATE TABLE console_tokens (
    digest BLOB NOT NULL PRIMARY KEY,
    purpose TEXT NOT NULL,
    member TEXT NOT NULL,
    expires INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO "console_tokens" VALUES(X'C1CCDB561BDAC36718B9ADE4477A972C858FC5961BD479990464C9E17908F3FE','invitation','keeper',7325251237062);
CREATE TABLE contact_copies (
    master INTEGER NOT NULL,
    copy INTEGER NOT NULL,
    PRIMARY KEY (master, copy)
) WITHOUT ROWID;
INSERT INTO "contact_copies" VALUES(1,18);
INSERT INTO "contact_copies" VALUES(87,88);
CREATE TABLE dns_settings (
    id INTEGER NOT NULL PRIMARY KEY,
    settings TEXT NOT NULL
);
INSERT INTO "dns_settings" VALUES(1,'{"name_servers":["ns1.eppgate.invalid","ns2.eppgate.invalid"],"secondaries":[],"private_masters":[],"master_port":53,"max_zones":100000,"max_records":10000}');
CREATE TABLE holds (
    command INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    amount INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO "holds" VALUES(121,'composite',100000);
INSERT INTO "holds" VALUES(125,'mail',100000);
INSERT INTO "holds" VALUES(132,'domain-new',100000);
INSERT INTO "holds" VALUES(134,'domain-copy',100000);
INSERT INTO "holds" VALUES(139,'domain-renew',200000);
INSERT INTO "holds" VALUES(145,'domain-restore',500000);
INSERT INTO "holds" VALUES(150,'in-request',100000);
INSERT INTO "holds" VALUES(161,'email-request',100000);
INSERT INTO "holds" VALUES(176,'email-create',100000);
INSERT INTO "holds" VALUES(185,'email-renew',100000);
INSERT INTO "holds" VALUES(190,'watch-create',100000);
INSERT INTO "holds" VALUES(196,'watch-renew',100000);
INSERT INTO "holds" VALUES(201,'protect-create',100000);
INSERT INTO "holds" VALUES(210,'protect-renew',100000);
INSERT INTO "holds" VALUES(216,'apply',200000);
INSERT INTO "holds" VALUES(218,'apply-new',100000);
INSERT INTO "holds" VALUES(233,'bid',400000);
INSERT INTO "holds" VALUES(241,'lu-new',100000);
INSERT INTO "holds" VALUES(248,'lu-restore',500000);
INSERT INTO "holds" VALUES(251,'lu-request',100000);
CREATE TABLE hosted_domains (
    name TEXT NOT NULL PRIMARY KEY,
    user_number INTEGER NOT NULL,
    added_servers TEXT NOT NULL -- those that the domain loses with its hosting
) WITHOUT ROWID;
INSERT INTO "hosted_domains" VALUES('hosted.shop',1,'["ns1.eppgate.invalid","ns2.eppgate.invalid"]');
CREATE TABLE hosting_users (
    number INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    name TEXT NOT NULL,         -- in lower case
    instance TEXT NOT NULL,
    permissions TEXT NOT NULL,
    email TEXT NOT NULL,
    password_hash TEXT NOT NULL
);
INSERT INTO "hosting_users" VALUES(1,'zones','reader','default','default-primary','reader@example.org','$argon2id$v=19$m=19456,t=2,p=1$B8fIFuVIIdGWcmhsQ/VX1Q$oFPgyv0goZ4rq+eM/C6GGlFCot5FZVsenohK7mGOs4g');
CREATE TABLE inbox (
    id INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    digest BLOB NOT NULL,
    received INTEGER NOT NULL,
    state TEXT NOT NULL,
    subject TEXT NOT NULL,
    text TEXT NOT NULL,
    message TEXT NOT NULL
);
INSERT INTO "inbox" VALUES(1,'dnsLu',X'C216D849ED747E118681234099981B5D18F715FAA54536E4B3C57D11697D4F4D',7319034022955,'done','dnsLu domain lu-modify.lu','D61-EPPGATE lu-modify.lu eg-777ce602cfb06669 5e351da55f1a970340469073a0be1114 2202-12-07T01:00:22.937Z','');
INSERT INTO "inbox" VALUES(2,'dnsLu',X'D3DD0C87395514E4E44241707F0E696FC62F27AB39DF48F44CDFBEE9CDA922B1',7319034024035,'done','dnsLu domain lu-delete.lu','D64-EPPGATE lu-delete.lu eg-777ce602cfb06672 e4d3d39f66dc1cbbb1bb2d62002d72d1 2202-12-07T01:00:24.003Z','');
INSERT INTO "inbox" VALUES(3,'dnsLu',X'2EFD3D92BBBBB17D416B04DF55DE8024033C8C8E967B6B47B07E810BBC1B0EFA',7319034024050,'done','dnsLu domain lu-restore.lu','D67-EPPGATE lu-restore.lu eg-777ce602cfb0667a 478fb819982e2262fdc578d28df6625b 2202-12-07T01:00:24.01Z','');
INSERT INTO "inbox" VALUES(4,'dnsLu',X'2DF04F4274300854DAEF7500B958BFA402E24F967F7ED2D21E99B18C136F1129',7319034024054,'done','dnsLu domain lu-request-2.lu','D70-EPPGATE lu-request-2.lu eg-777ce602cfb06685 78eaf0b3745c26af42a654cbbc27a23b 2202-12-07T01:00:24.01Z','');
INSERT INTO "inbox" VALUES(5,'dnsLu',X'FDECF6BE6CD2A62992E824CFB076F40EBDC9AC193AC539864C72D786E9E1A776',7319034025155,'done','dnsLu domain lu-cancel-2.lu','D73-EPPGATE lu-cancel-2.lu eg-777ce602cfb0668f 76e33cb93b29f038a7ebfbf170cd6f77 2202-12-07T01:00:25.129Z','');
INSERT INTO "inbox" VALUES(6,'dnsLu',X'E27ACAFBEA1A1FA4FB405CB006D88F82614D0E7333808A16CCFB791277208CCA',7319034025156,'done','dnsLu domain lu-reject.lu','D76-EPPGATE lu-reject.lu eg-777ce602cfb06697 2fa448a5dbf9230f90915fb6f54effa4 2202-12-07T01:00:25.137Z','');
INSERT INTO "inbox" VALUES(7,'dnsLu',X'874DACF7F52C8478A0C8A052F79C48963D023EA67A0CA92558CED9F49C05815C',7319034025159,'done','dnsLu domain lu-move.lu','D79-EPPGATE lu-move.lu eg-777ce602cfb0669f 8fd5d9700d3a0d7910d787840e47bcca 2202-12-07T01:00:25.138Z','');
INSERT INTO "inbox" VALUES(8,'dotShop',X'81D7007F5F9BB67DEA783C2898C191A33373FD246F85A40277C6A843E7D9543B',7321190419043,'done','dotShop domain renewed-unasked.shop','Renewed at expiry: domain renewed-unasked.shop','');
INSERT INTO "inbox" VALUES(9,'dotShop',X'5D0B119E6361EE26A8B054F3C74D41F13B98BD973D0AFC1EFC5CDC8B7830EFA8',7321190420091,'done','dotShop domain domain-lapse.shop','Renewed at expiry: domain domain-lapse.shop','');
INSERT INTO "inbox" VALUES(10,'dnsLu',X'3B7684726AB7E93B2BEF492C3F0618DAA08C5A9734EFD5FD02CC155608F80D80',7324477226500,'done','dnsLu domain lu-move.lu','D79-EPPGATE lu-move.lu eg-777ce602cfb066ba 715507c16eda4834770795569c12ae88 2203-02-08T01:00:26.492Z','');
INSERT INTO "inbox" VALUES(11,'dotShop',X'71439E9A2AC1F4981B3E767A9F5C0C93A3AD16A6BFE45F904B899D645B395D76',7324992041689,'done','dotShop domain in-arrive.shop','Transfer of domain in-arrive.shop approved','');
INSERT INTO "inbox" VALUES(12,'dotShop',X'B4E184E5FDB2E62876DD187610CFE33788363C1C1656B8E2B0D4779A47D4A237',7324992042950,'done','dotShop domain in-delegate.shop','Transfer of domain in-delegate.shop approved','');
INSERT INTO "inbox" VALUES(13,'dotShop',X'2840F05C171EC87388F2EE4BA77A6EC5D389CBC9DC7A082B7E1D231AD156115C',7324992044421,'done','dotShop domain domain-reject.shop','Transfer of domain domain-reject.shop requested','');
INSERT INTO "inbox" VALUES(14,'dotShop',X'659D71ACA3E2E52363A194B6EB7FBE3F880DF7DDA9F9B0D1F92234B7ECAF57A1',7324992045953,'done','dotShop domain domain-repel.shop','Transfer of domain domain-repel.shop requested','');
INSERT INTO "inbox" VALUES(15,'dotShop',X'99E244FABDF9A81277C0DDDB2059043E46D52548F865B548A8D62AD9D678E4FC',7324992046909,'done','dotShop email post@email-reject-mail.shop','Transfer of email post@email-reject-mail.shop requested','');
INSERT INTO "inbox" VALUES(16,'dotShop',X'DF737A739639FAA35A96056CDA01F4AF50B2E6CA30412ECFA9DA535DA1841FC6',7324992048825,'done','dotShop email post@email-repel-mail.shop','Transfer of email post@email-repel-mail.shop requested','');
INSERT INTO "inbox" VALUES(17,'dotShop',X'E5E7C07F21FBB67D0EE0CC3E5EE7D5D778845127C087F1BE00140FCBBFE5D7D2',7324992065773,'done','dotShop domain bid.shop','Auction of bid.shop: started','');
INSERT INTO "inbox" VALUES(18,'dotShop',X'8AF3273F47F99066D5E21FD2E30DFAA6E4354D0A3C0C4DAAAD239306D94369B3',7324992065833,'done','dotShop domain bid.shop','Auction of bid.shop: started','');
INSERT INTO "inbox" VALUES(19,'dnsLu',X'67408039CE2ADEF57DEC51DB3768F30ADBA2B8456D2D8FD9907817540C192B60',7325013600836,'done','dnsLu domain lu-waiting.lu','D166-EPPGATE lu-waiting.lu eg-777ce602cfb06a59 021df1e38341b4ddac7a3f27e1c4f4b5 2203-02-14T06:00:00.286Z','');
INSERT INTO "inbox" VALUES(20,'dotShop',X'D9FF116A7B5F0A07F3DFC6B16608EF2F95B10DAB81B04D259FCE944FE3CADD0B',7325013601287,'pending','dotShop domain bid.shop','Auction of bid.shop: outbid','{"auction":{"name":"bid.shop","event":"outbid","revision":3,"phase":"open","opened":"2202-02-14T00:01:05.522Z","closes":"2202-02-21T00:01:05.522Z","currency":"USD","price":21,"least_bid":22,"maximum":20,"bidder":{"alias":"BIDDER_2","application":"A160-EPPGATE","registrant":"bid-2"},"leader":{"alias":"BIDDER_1","application":"A157-EPPGATE","registrant":"bid"}}}');
CREATE TABLE kept_responses (
    command INTEGER NOT NULL PRIMARY KEY,
    response TEXT NOT NULL
);
CREATE TABLE ledger (
    member TEXT NOT NULL,
    number INTEGER NOT NULL,
    posted_at INTEGER NOT NULL,
    change INTEGER NOT NULL,
    new_balance INTEGER NOT NULL,
    cause TEXT NOT NULL,
    object TEXT,
    transaction_id TEXT,
    command INTEGER,
    PRIMARY KEY (member, number)
) WITHOUT ROWID;
INSERT INTO "ledger" VALUES('ads-begin',1,7289654406874,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('ads-begin',2,7324473625810,-100000,4900000,'domain.create','ads-begin.shop','step-2',76);
INSERT INTO "ledger" VALUES('ads-end',1,7289654407093,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('ads-end',2,7319030420693,-100000,4900000,'domain.create','ads-end.shop','step-2',30);
INSERT INTO "ledger" VALUES('ads-order',1,7289654406657,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('ads-order',2,7324992040033,-100000,4900000,'domain.create','ads-order.shop','step-2',147);
INSERT INTO "ledger" VALUES('ads-running',1,7289654407317,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('ads-running',2,7319030420852,-100000,4900000,'domain.create','ads-running.shop','step-2',33);
INSERT INTO "ledger" VALUES('apply',1,7289654414241,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('apply-delete',1,7289654415327,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('apply-delete',2,7324992061825,-100000,4900000,'application.create','apply-delete.shop','step-2',226);
INSERT INTO "ledger" VALUES('apply-lock',1,7289654415072,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('apply-lock',2,7324992060937,-100000,4900000,'application.create','apply-lock.shop','step-2',223);
INSERT INTO "ledger" VALUES('apply-modify',1,7289654414714,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('apply-modify',2,7324992060204,-100000,4900000,'application.create','apply-modify.shop','step-2',220);
INSERT INTO "ledger" VALUES('apply-new',1,7289654414498,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('bid',1,7289654415587,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('bid',2,7324992064198,-200000,4800000,'domain.apply','bid.shop','step-2',229);
INSERT INTO "ledger" VALUES('bid-2',1,7324992063040,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('bid-2',2,7324992065265,-200000,4800000,'domain.apply','bid.shop','step-2',231);
INSERT INTO "ledger" VALUES('composite',1,7289654403546,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('contact-copy',1,7289654401686,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('contact-delete',1,7289654401500,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('contact-follow',1,7289654401918,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('contact-lock',1,7289654401282,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('contact-modify',1,7289654401017,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('contact-new',1,7289654400659,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-copy',1,7289654404624,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-delete',1,7289654405698,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-delete',2,7319030420517,-100000,4900000,'domain.create','domain-delete.shop','step-2',26);
INSERT INTO "ledger" VALUES('domain-lapse',1,7289654406429,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-lapse',2,7289654419149,-100000,4900000,'domain.create','domain-lapse.shop','step-2',4);
INSERT INTO "ledger" VALUES('domain-lapse',3,7321190420093,-100000,4800000,'domain.autorenew','domain-lapse.shop',NULL,NULL);
INSERT INTO "ledger" VALUES('domain-lock',1,7289654405110,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-lock',2,7324992038457,-100000,4900000,'domain.create','domain-lock.shop','step-2',137);
INSERT INTO "ledger" VALUES('domain-modify',1,7289654404852,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-modify',2,7319030420212,-100000,4900000,'domain.create','domain-modify.shop','step-2',21);
INSERT INTO "ledger" VALUES('domain-move',1,7289654409150,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-move',2,7319030421617,-100000,4900000,'domain.create','domain-move.shop','step-2',38);
INSERT INTO "ledger" VALUES('domain-move-2',1,7319030421471,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-move-2',2,7324473625940,-100000,4900000,'domain.transfer.request','domain-move.shop','step-1',78);
INSERT INTO "ledger" VALUES('domain-new',1,7289654404398,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-refund',1,7289654405998,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-refund',2,7324992039529,-100000,4900000,'domain.create','domain-refund.shop','step-2',142);
INSERT INTO "ledger" VALUES('domain-reject',1,7289654408939,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-reject',2,7319030421156,-100000,4900000,'domain.create','domain-reject.shop','step-2',36);
INSERT INTO "ledger" VALUES('domain-renew',1,7289654405430,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-renew',2,7319030420418,-100000,4900000,'domain.create','domain-renew.shop','step-2',24);
INSERT INTO "ledger" VALUES('domain-repel',1,7289654409410,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-repel',2,7319030421725,-100000,4900000,'domain.create','domain-repel.shop','step-2',40);
INSERT INTO "ledger" VALUES('domain-repel-2',1,7324992045217,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-repel-2',2,7324992045513,-100000,4900000,'domain.transfer.request','domain-repel.shop','step-1',165);
INSERT INTO "ledger" VALUES('domain-restore',1,7289654406209,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('domain-restore',2,7319030420595,-100000,4900000,'domain.create','domain-restore.shop','step-2',28);
INSERT INTO "ledger" VALUES('email-cancel',1,7289654408721,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-cancel',2,7324992043841,-100000,4900000,'email.transfer.request','post@email-cancel-mail.shop','step-1',162);
INSERT INTO "ledger" VALUES('email-create',1,7289654410861,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-delete',1,7289654411817,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-delete',2,7324992052585,-100000,4900000,'email.create','post@email-delete-mail.shop','step-2',187);
INSERT INTO "ledger" VALUES('email-modify',1,7289654411045,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-modify',2,7324992050721,-100000,4900000,'email.create','post@email-modify-mail.shop','step-2',178);
INSERT INTO "ledger" VALUES('email-move',1,7289654409958,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-move',2,7319030422421,-100000,4900000,'email.create','post@email-move-mail.shop','step-2',44);
INSERT INTO "ledger" VALUES('email-move-2',1,7319030422212,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-move-2',2,7324473626031,-100000,4900000,'email.transfer.request','post@email-move-mail.shop','step-1',79);
INSERT INTO "ledger" VALUES('email-reject',1,7289654409702,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-reject',2,7319030421825,-100000,4900000,'email.create','post@email-reject-mail.shop','step-2',42);
INSERT INTO "ledger" VALUES('email-renew',1,7289654411538,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-renew',2,7324992052157,-100000,4900000,'email.create','post@email-renew-mail.shop','step-2',184);
INSERT INTO "ledger" VALUES('email-repel',1,7289654410218,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-repel',2,7319030422637,-100000,4900000,'email.create','post@email-repel-mail.shop','step-2',46);
INSERT INTO "ledger" VALUES('email-repel-2',1,7324992047865,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-repel-2',2,7324992048325,-100000,4900000,'email.transfer.request','post@email-repel-mail.shop','step-1',169);
INSERT INTO "ledger" VALUES('email-request',1,7289654408502,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-status',1,7289654411282,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('email-status',2,7324992051512,-100000,4900000,'email.create','post@email-status-mail.shop','step-2',181);
INSERT INTO "ledger" VALUES('host-delete',1,7289654403010,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('host-lock',1,7289654402718,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('host-modify',1,7289654402524,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('host-modify',2,7324992034153,-100000,4900000,'domain.create','host-modify.shop','step-2',112);
INSERT INTO "ledger" VALUES('host-new',1,7289654402185,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('host-new',2,7324992033641,-100000,4900000,'domain.create','host-new.shop','step-2',109);
INSERT INTO "ledger" VALUES('in-arrive',1,7289654408061,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('in-arrive',2,7324992041261,-100000,4900000,'domain.transfer.request','in-arrive.shop','step-1',153);
INSERT INTO "ledger" VALUES('in-cancel',1,7289654407781,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('in-cancel',2,7324992040859,-100000,4900000,'domain.transfer.request','in-cancel.shop','step-1',151);
INSERT INTO "ledger" VALUES('in-delegate',1,7289654408301,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('in-delegate',2,7324992042105,-100000,4900000,'domain.transfer.request','in-delegate.shop','step-1',156);
INSERT INTO "ledger" VALUES('in-request',1,7289654407557,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('keeper',1,7289654404142,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('keeper',2,7289654419008,-100000,4900000,'domain.create','renewed-unasked.shop','step-2',2);
INSERT INTO "ledger" VALUES('keeper',3,7319030419816,-100000,4800000,'domain.create','keeper.shop','step-3',12);
INSERT INTO "ledger" VALUES('keeper',4,7319030419844,-100000,4700000,'domain.create','redeemable.shop','step-4',13);
INSERT INTO "ledger" VALUES('keeper',5,7319030419875,-100000,4600000,'domain.create','restored.shop','step-5',14);
INSERT INTO "ledger" VALUES('keeper',6,7319030419892,-100000,4500000,'domain.create','renewed.shop','step-6',15);
INSERT INTO "ledger" VALUES('keeper',7,7319030419913,-100000,4400000,'domain.create','locked.shop','step-7',16);
INSERT INTO "ledger" VALUES('keeper',8,7319030419941,-100000,4300000,'domain.create','xn--bcher-kva.shop','step-8',17);
INSERT INTO "ledger" VALUES('keeper',9,7319030420033,-100000,4200000,'domain.create','keeper.cam','step-10',19);
INSERT INTO "ledger" VALUES('keeper',10,7321190419051,-100000,4100000,'domain.autorenew','renewed-unasked.shop',NULL,NULL);
INSERT INTO "ledger" VALUES('keeper',11,7324992036694,-500000,3600000,'domain.restore','restored.shop','step-14',128);
INSERT INTO "ledger" VALUES('keeper',12,7324992036753,-200000,3400000,'domain.renew','renewed.shop','step-15',129);
INSERT INTO "ledger" VALUES('keeper',13,7324992036857,-100000,3300000,'domain.create','fresh.shop','step-16',130);
INSERT INTO "ledger" VALUES('lu-cancel',1,7289654418089,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-cancel',2,7324992073895,-100000,4900000,'domain.transfer.request','lu-cancel-2.lu','step-3',254);
INSERT INTO "ledger" VALUES('lu-cancel-2',1,7319030424208,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-cancel-2',2,7319030424384,-100000,4900000,'domain.create','lu-cancel-2.lu','step-3',61);
INSERT INTO "ledger" VALUES('lu-delete',1,7289654417404,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-delete',2,7319030423181,-100000,4900000,'domain.create','lu-delete.lu','step-3',52);
INSERT INTO "ledger" VALUES('lu-holder',1,7289654416410,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-modify',1,7289654417185,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-modify',2,7319030422930,-100000,4900000,'domain.create','lu-modify.lu','step-3',49);
INSERT INTO "ledger" VALUES('lu-move',1,7289654418705,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-move',2,7319030424789,-100000,4900000,'domain.create','lu-move.lu','step-3',67);
INSERT INTO "ledger" VALUES('lu-move-2',1,7324473626215,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-move-2',2,7324473626390,-100000,4900000,'domain.transfer.request','lu-move.lu','step-3',82);
INSERT INTO "ledger" VALUES('lu-new',1,7289654416653,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-reject',1,7289654418418,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-reject',2,7319030424577,-100000,4900000,'domain.create','lu-reject.lu','step-3',64);
INSERT INTO "ledger" VALUES('lu-reject-2',1,7324992075053,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-reject-2',2,7324992077002,-100000,4900000,'domain.transfer.request','lu-reject.lu','step-3',258);
INSERT INTO "ledger" VALUES('lu-request',1,7289654417819,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-request-2',1,7319030423697,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-request-2',2,7319030423899,-100000,4900000,'domain.create','lu-request-2.lu','step-3',58);
INSERT INTO "ledger" VALUES('lu-restore',1,7289654417594,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-restore',2,7319030423378,-100000,4900000,'domain.create','lu-restore.lu','step-3',55);
INSERT INTO "ledger" VALUES('lu-waiting',1,7289654416926,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('lu-waiting',2,7324992070309,-100000,4900000,'domain.create','lu-waiting.lu','step-3',244);
INSERT INTO "ledger" VALUES('mail',1,7289654403773,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('mail',2,7324992036039,-100000,4900000,'domain.create','mail.shop','step-2',124);
INSERT INTO "ledger" VALUES('preauth-apply',1,7289654415864,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('preauth-new',1,7289654416178,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('protect-create',1,7289654413058,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('protect-delete',1,7289654414009,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('protect-delete',2,7324992058317,-100000,4900000,'protection.create','P144-EPPGATE','step-2',213);
INSERT INTO "ledger" VALUES('protect-modify',1,7289654413285,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('protect-modify',2,7324992056026,-100000,4900000,'protection.create','P138-EPPGATE','step-2',203);
INSERT INTO "ledger" VALUES('protect-renew',1,7289654413828,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('protect-renew',2,7324992057605,-100000,4900000,'protection.create','P142-EPPGATE','step-2',209);
INSERT INTO "ledger" VALUES('protect-status',1,7289654413532,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('protect-status',2,7324992056677,-100000,4900000,'protection.create','P140-EPPGATE','step-2',206);
INSERT INTO "ledger" VALUES('watch-create',1,7289654412069,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('watch-delete',1,7289654412770,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('watch-delete',2,7324992055125,-100000,4900000,'watch.create','W135-EPPGATE','step-2',198);
INSERT INTO "ledger" VALUES('watch-modify',1,7289654412334,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('watch-modify',2,7324992053773,-100000,4900000,'watch.create','W131-EPPGATE','step-2',192);
INSERT INTO "ledger" VALUES('watch-renew',1,7289654412581,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('watch-renew',2,7324992054422,-100000,4900000,'watch.create','W133-EPPGATE','step-2',195);
INSERT INTO "ledger" VALUES('watch-report',1,7289654410591,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('watch-report',2,7324992049669,-100000,4900000,'watch.create','W118-EPPGATE','step-2',173);
INSERT INTO "ledger" VALUES('watch-report',3,7324992049797,-100000,4800000,'domain.create','watch-report.shop','step-3',174);
INSERT INTO "ledger" VALUES('zones',1,7289654403349,5000000,5000000,'credit',NULL,NULL,NULL);
INSERT INTO "ledger" VALUES('zones',2,7319030419450,-100000,4900000,'domain.create','zones.shop','step-2',7);
INSERT INTO "ledger" VALUES('zones',3,7319030419678,-100000,4800000,'domain.create','hosted.shop','step-5',10);
CREATE TABLE mail_parts (
    reply INTEGER NOT NULL,
    part INTEGER NOT NULL,
    command INTEGER,
    response TEXT,
    PRIMARY KEY (reply, part)
);
INSERT INTO "mail_parts" VALUES(1,0,125,NULL);
INSERT INTO "mail_parts" VALUES(1,1,126,NULL);
CREATE TABLE mail_replies (
    id INTEGER NOT NULL PRIMARY KEY,
    recipient TEXT NOT NULL,
    thread TEXT NOT NULL
);
INSERT INTO "mail_replies" VALUES(1,'mail@members.example','{"subject":"","message_id":"renewals@members.example","references":[]}');
CREATE TABLE members (
    id TEXT NOT NULL PRIMARY KEY,
    is_secretariat INTEGER NOT NULL DEFAULT 0,
    convenience INTEGER NOT NULL DEFAULT 0,
    queue_mail INTEGER NOT NULL DEFAULT 0,
    addresses TEXT NOT NULL, -- a JSON array
    credit_limit INTEGER NOT NULL DEFAULT 0,
    low_balance INTEGER,
    atp_hash TEXT NOT NULL,
    certificates TEXT NOT NULL DEFAULT '[]', -- a JSON array of fingerprints
    otp_key BLOB NOT NULL,
    otp_failures INTEGER NOT NULL DEFAULT 0, -- since its last list was made
    otps_suspended_until INTEGER,
    is_disabled INTEGER NOT NULL DEFAULT 0,
    networks TEXT NOT NULL DEFAULT 'any',
    rate_limit INTEGER, -- requests a minute
    -- Running totals of `ledger` and `holds`, so that no command has to add them up.
    balance INTEGER NOT NULL DEFAULT 0,
    last_entry INTEGER NOT NULL DEFAULT 0,
    held INTEGER NOT NULL DEFAULT 0
, domains INTEGER NOT NULL DEFAULT 0) WITHOUT ROWID;
INSERT INTO "members" VALUES('SECRETARIAT',1,0,0,'["office@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$hzBSoxsADiTc4t0PA0Wutw$eKzm+B130DU5hv03i7TpgVmc/tWLzwdrcIWUYmUn0f0','[]',X'0660F98587E192A4DDBAC67ECB5450A88C6DA9D6FBA0B8CAB5902FD68FF2E035A57F1CA1A9F9D048C1078B1267DCCC8EA63BD7DFC12B79F7154889A5B3780E2C',0,NULL,0,'any',NULL,0,0,0,0);
INSERT INTO "members" VALUES('ads-begin',0,1,0,'["ads-begin@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$xvC0sKVgxuJRu87XAWO5hw$XEGuNM8/WFRgnHcZs8kzvCaMAKMf2jBeHLcxLy9iPfc','[]',X'08424B61AEF403091FF42D260E1E6D35735765BC799A77FE261A8480FDF53970C5261B99C39D92B6B3353CD44BDEFE261238C6DFEB87EE94E5790B8D29812638',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('ads-end',0,1,0,'["ads-end@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$Za69y50AAlHaw5vDylUPHg$LEl3ngXhyJY/IfhpBDmO17IhjEQjbi2AEumUZuFh8tg','[]',X'1C68A2688447DDFE71E344F57E6A4257527471987954C7BA5124577156CD566C59DB7B9EBC9F62B2A7665AB898EC143D36948F79EC39CA5E75ABF02C15468BC0',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('ads-order',0,1,0,'["ads-order@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$e4YzqU8KATr3Qk1H5DnARw$oWPQ4RM2RmahFK/uEZ8739ZtBCT6iREvMsC/o5K2VL4','[]',X'A1A0E8C5CB3DA9E1E273F2AD1C10BF616E51591090200230CFB136C4FBE15DF829D00F7602E8F29993306189B217703372AA896DCA3C214C26915E3F01AD073B',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('ads-running',0,1,0,'["ads-running@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$/8hvHCOAVYUrGrAcc5M2Dg$rMGjQmbv8w4UkDLpyHpGCEHwrJCuqn1OMJPPVmAvREc','[]',X'E469063AF1FB5BEACDDCDE5369BFB1237FB80AEE1DA0347612C698450CBA8613538D84A3851F0593CA11486231CB8EE10B62C265C61812E7EECE9C3C288F81ED',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('apply',0,1,0,'["apply@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$hEhvJCbPSKVgDw9ZekvAcA$Y1Cu5rIRrNPU7JJMAZoejUvBAjbFnS01qPEnjHK5wWc','[]',X'F1926073F6C1FC40C8652F3F1D6D6A385614BCE382386960B105BE0A4F54F325BA1DB310DE6B9A6EFB2089B8229979004D778CC1E6A7235E882D1E364D9E1BCF',0,NULL,0,'any',NULL,5000000,1,200000,0);
INSERT INTO "members" VALUES('apply-delete',0,1,0,'["apply-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$v0AtugoJOjYqZMJzKb/XKQ$3amyaUuJLpONxMEJIoKuMt+Q5TWHz056TR/ODt3nv+8','[]',X'83DE48C42C9671FF996671AEE63689158311981EFB08FB100F33DED5563E8D85593037D4A89F5116A99D27D0BF91990F1A9ED840E8A009C6CB1CA3EB608EA8E5',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('apply-lock',0,1,0,'["apply-lock@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$h8TQTkVi4eS8dpWoOb77UA$Q8v73mB1el3I0DwvYOYNweC7t2MV9mMJeRP5MYuyL3o','[]',X'E723B934985634DCDB90CF59F799014DAE2474558D65D3152FE524D0AEBD24C3E667A7FF6689061A173C3C4463B8C0C7B0519A8E1DAD004BC81A93E314E7F041',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('apply-modify',0,1,0,'["apply-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$FDikBlax+06LrG0oNUKYSw$7T7LjoAwPQAGtvHTUjAqj+ccWYdUzH7d+fzMFJR4uBI','[]',X'0C9C2BC4BBD10E4A62EC5AC0DE4695A912CAE1A481CA23FC8B0602204DAA6161D7E1D0FF9F6A5323AA52E5EC0EF93533DB09C14889ADB2E0EBB36EF6CE6E501A',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('apply-new',0,1,0,'["apply-new@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$W54R+7FTfDXGebOKRWJ0zg$ghs1Fj+cKgF1GuunPYDE5JgsNXXhkeC8i//zMTQGJWU','[]',X'DD4B4E01C0E48BF2AA2544AFEAD52B4521B570DBED5D4AB31902655FBC8DEEAF298740503F36B4782DEDE4143F93F42C2562774930F98907F072AA9E5993FB86',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('bid',0,1,0,'["bid@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$JSSaAFeT/OCKWJzyP1Bs2Q$gPwAqlu655vu03CNEtA3L5FANHBaVfHzY8BPkTgBkyc','[]',X'3682C4CB107AB522ADD4DC91684A15FC510B6E0B77CFC6C86CADB750C455FA12E3DEE2C3C5C2417891721321544E6519D8D0D9F09A9E59084B02DC69164DA261',0,NULL,0,'any',NULL,4800000,2,400000,0);
INSERT INTO "members" VALUES('bid-2',0,1,0,'["bid-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$muMjY/A89QAFw9evCklLnw$vsL464akNrRIog3+HxOCiVLLfWbwG6BHlO0bJj0OXRA','[]',X'7EF6F4320A5F47D7810D625A7685E670714547827F805BA4D61642193F220D3C80EE6FB65B88FDC722922647E30D68FA6C67846EB8DF31F95147628E79701A7E',0,NULL,0,'any',NULL,4800000,2,200000,0);
INSERT INTO "members" VALUES('composite',0,1,0,'["composite@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$NxRrBnv6HirSSUSMtjtnkg$SoINwdc5q9QSttkl4YO8J4mCPs1cRNI1RYe8avVP/lQ','[]',X'8059A2DE24C5E51C0368AEB070CC8C4E3B4ECC67EF709F7174E1397DCAF3939699C0CAC9C1B36EB11EE62507B17236B7D1DF4705EFCEC95617F0ED71D9FDCDFC',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('contact-copy',0,1,0,'["contact-copy@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$r0eXX93DgU//ec0fOAUVMQ$HJD/HgQA1nH0PzapUU56PLKKb2Ttlhmh9o5hQOw+iG8','[]',X'903A9B35075289D493B7E57AD3674FA98E260A73C885D1F5EFF81C87035A43A1F0E3D839B3D8221CED4AE1A7129E87C483526E05A827FFBF0F0EC210DBEAECF4',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('contact-delete',0,1,0,'["contact-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$4MgAlBZ81SlfUVRpyJ4MQg$tsZDI6YAZ3vlsbrEOshot4+z2KdJiCnyFBeoMmEe3/0','[]',X'821171755F51093AA4EE478A3905E3A46F17B4305E51C700BDB4C634AA4C900340EBFBED499799CD47DCAD26FDA9016DBFC3D52770E99540515D785D3389AB22',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('contact-follow',0,1,0,'["contact-follow@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$DoGxVbexXfgTelEQDKciVQ$IUIsu5M8nvuXyLU0UXnsaKHF02+s/fGk1h7pRF8SYks','[]',X'26E47C725E0973C1AFB1C212C03C3275D8F4D570545B333755FCF2056FC7336C897DFCDB925BEA31917B0F625970C08CF7E92365BBB662A3C7FE344888E4B62F',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('contact-lock',0,1,0,'["contact-lock@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$bbVsI/GWIPGrdLQzbQ+cZw$AIa0PmnoPd8Z652wOHM7kzCaRubcdbf8GZ7qCEZMNeo','[]',X'92BE066912B836BC94F57EE0CD5688A027D8082241DE8A7089706A43FF6D734AFE3311D8B52E071F6D7338F714655C0C7E30D57E764CE5A29FBF687B2E66862E',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('contact-modify',0,1,0,'["contact-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$VfQSXXAGwc0+68t8RPafbg$IJb9awHsuulxNBHNI4uic4pPDeFrI6Fffjc5fSCKKV4','[]',X'7C2FF58BF634FC6AEA02153070EB9DF9468C67FADC3489CA64C6C91FED3583FD5C80ED9C9648C75C59C84F86467168FDF459B147ED37B68F33DAB74A0028B9E0',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('contact-new',0,1,0,'["contact-new@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$1tOya+mIKB2pDSW1/RD8OA$jzOfTEhG3WM+pnoL48+V0Gdy2TKvGRn73pyxHZgZzvI','[]',X'336B8BF46147D75D89092345CFA0A63F452F6E2477A4D30489287914A93246E1CAB4753F9BC07D746094CFF636C4E1833E381A0149430FCC70820C67DBFC9033',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('domain-copy',0,1,0,'["domain-copy@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$iPnEZhCjsLUmP+Srd/77Fw$y2VgTYKzEDAQYdJIAAqlg+a6T1ipDY6qQy7BCq5d0JY','[]',X'C550339BA73B1C0B682CD86DA8D5BBCB872FBD816652922C1C4F898EAF59D1D505F3FC2B65F6D0AFF11EDEEE74F930FE0EEDD17371A7AD70A3A5B39B20B31162',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('domain-delete',0,1,0,'["domain-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$E0QCC7JxNebXJNCmDnOGOw$FCzu68fQAYmd7fWPKXFNuWT7JNqA/Qw6b2fjw2zE+do','[]',X'F439DF5A889226B1443F028F4188F7306FB411B759875D9AA341143AAA3EFC8210E1D6537CA4E29597646B7443AFA9824087D41F7668E2187E9CD209CD0EB7F9',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('domain-lapse',0,1,0,'["domain-lapse@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$p91z9xHRbcYNaKx6quaAYg$WpD7yFjh1IJnXYw4JFewHMo46h3drPQaPCIyacMzRYw','[]',X'2E242B167DF7186FCC8C01FC8958EE7007C302B1E3BDA5CA736177D8AD31F899068DFDD884AE838EC9D1F1A25DF4FFC16351DD126D7DCAA7787F23C07C05319F',0,NULL,0,'any',NULL,4800000,3,0,1);
INSERT INTO "members" VALUES('domain-lock',0,1,0,'["domain-lock@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$D61ZbR/IibKf3XfMZO+10w$Uwf/diml2TUnGUwp2E+aTO33MUNJG3gL+i1RrzyMSbE','[]',X'F8CD340F9C5E15305C448AAD7210012D5CD7E776ED32F6650E721781D36B093CF797137676B6F8E991A790776C356B5E8E73D2D194117B58A63EB6F2A108F1A2',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('domain-modify',0,1,0,'["domain-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$nwVfH7FZK4U/VJVGTkhV7g$QquGkSlizQqbMejXy2gjuyNtlvR9zcYHp4ddj3w48tg','[]',X'596DB4CE20FCC42DC21DCC3519FD9F7FE8D9424873E67201CE28933D9A38FE8FD70B976D928C911B95566A09ADE2EB23FB21FD1EAFA39E78DD26C48C1BD61C1D',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('domain-move',0,1,0,'["domain-move@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$2HGW7JelxwzOmsucoZgi8Q$cY890UrZDhmTBgKLWP460T7B6Q0Oiyu6pnetVjT+Jgk','[]',X'BD30A17470F7171AA9FB6991A9D7E1700C5904FAF089F5C5C80C7A38FF74FBC1524DEF36CD8C0403AABD5FCE9B6FD1F8D194221CC2A6AA83983EDAA7A9653024',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('domain-move-2',0,1,0,'["domain-move-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$3srOlwBf3HUNnnZa2tJfZQ$ksjcF93KYFrvY10KEo8FdjeHXuBYDPR95+Gc9s0RdM0','[]',X'8F9BFB7F2449B8658A792474C296E4DBCFC79C9F9093E908D2E31D17F7D7D9DCD4F60F438E97F5EE176F924AC12EAFB9A179A1F92BEF37F11B864EDC1CF020BC',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('domain-new',0,1,0,'["domain-new@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$8k59a4both5+B2zHTbgTZQ$V/Zq11NFz+JggMjcJl9oKJeibAUP+BpRw+7pQH2QbIs','[]',X'99F35AE8E82E051F870726142DFAB463E315EAA024339EEB9CC9E8CB81F4097176D94D77A1E5BEB8ECF36BCDEE9D8744CD28A0417F96BFEA84EEA0638DC822FA',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('domain-refund',0,1,0,'["domain-refund@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$ijS47TkD1XjqgQBsveRDDg$ILIx4fiH+cVlKyzV0nDfziGGxAhTfRMAPABKb3RrLWY','[]',X'9F44493D00CC2D9252B2DAD8EE5CE4C912CE6F9DAFAAD195CF38418C46EB802FCB8479404ACD3C63A0944A3AB35334E42D60EBBC0B1E50F149F7F2843F33431E',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('domain-reject',0,1,0,'["domain-reject@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$UiJ9nTPVk4mGop1s+td8jQ$Z3NfEQpBalNKFHhbLxeTHE3uevP2x82r4WdCE/4+/3E','[]',X'F0DFD1A811D0D7B224E8273A3D8FA0791622A22B8D380A934AB37ECEEBD29AA7F82934CD13B589791AABAAF215D2732561A686B3B5471048D7B3E5BF8D204CE1',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('domain-renew',0,1,0,'["domain-renew@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$IlMZn1vFmeBwfii+rwbi6g$pLPCNWPpn8azg7/imhKWbjsJOVTM4nWOJcqfre4qTHg','[]',X'A068F11CE7DDD02CCA60317DBE27DC2DCAA81576554600F6E3D8A05DBADD43A53D683BB346B5BAD247BBBD12E2C7E7498D07400E466428B888E0FD9E273105B2',0,NULL,0,'any',NULL,4900000,2,200000,1);
INSERT INTO "members" VALUES('domain-repel',0,1,0,'["domain-repel@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$9FekpwurhGQiLF5gpks6/g$bv5KHKwYBA+qTvrvTMPybT7f0nkv2QLSf+wKmefMEG4','[]',X'5DC71F5B0D4C679551C906D1FD1343FC8A0D4566D6A3BB826023CFD0C8C7108061403B7F88E4A2B62579CDDB9F10DCBC99B7678478B6C833DA29034640693E82',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('domain-repel-2',0,1,0,'["domain-repel-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$5xajIvzyG5/S7AGNh3JV1w$bU7WK6GumYzdWm/f6E0QFJtmMN85yqJDPq7wRzuI2NY','[]',X'EF22F3FCDC9BB2FBB219B8DBF5F68822442846CA85AAAF89B45FCB7C44A5A42049308215C3354AC07E02247C1E5E2505024C5B29E4F718CC14E6602A29D4664B',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('domain-restore',0,1,0,'["domain-restore@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$y6Asl5gLclfvz9m/T6t1Wg$idhDDVX/Nuefxut5HvHFD3CHWfBe0PIKYG7ffdnu9gU','[]',X'ED26ADF5A0CD0BAC8BF5324DF6AA1D4CFB8EFE9FCEAB578B396EA104440223144CEFDCFEF83B16F8C00FFF7045D3004F37C7FC4BE9DBB63222B1AC5C70A48D6F',0,NULL,0,'any',NULL,4900000,2,500000,1);
INSERT INTO "members" VALUES('email-cancel',0,1,0,'["email-cancel@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$KgvusM1fEnNrwXoRYi5RJg$VbfmqlW8dIH8dE00mTR4+b37Ijq5q/LEt39X+LUnCX8','[]',X'2B9B3FF84C18D3F2506F0AA7F77B0791A0303E19007A9EAC93056F6E4965FFF6D9F87E74EE78B662DB9805BF976A9E5CD9396DC64B74E223DEFC77EC84C07465',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-create',0,1,0,'["email-create@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$gJ69bqg4J7hHGpnDldZYjQ$qA0yqraVR+i8ZChwgUe1DvZJ0cyc1GCC4iMT9BCir3Y','[]',X'113C7EE5FBEF4EE5E22931040131BD09B14CF90D6511A9A1340B2D303FD9DD987A330F172F86912420556F1E896E7C08DFEF70A641B16E0486E8E11503FE2B86',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('email-delete',0,1,0,'["email-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$pgpm//XiV4o3E/vTFUbYLg$Z5v/jtBjF+2kdhedy8CHVQqvUoL6vurk7mWw3uNMGqQ','[]',X'345F9EBB7A21CE0B605556CEF255BF638925434E7B150DDFB4A7436DAB42A8BEDFDFF449F1C6A457DD227AD8C879F818F65CCC72B61660A59BFE7BEEB0BF2155',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-modify',0,1,0,'["email-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$4halH46fgCQJ5+CzR5KNlw$9LwpSfAsq0fqQ57PCvQZvEGjLwQ2lQGGdNX5rkI4fKg','[]',X'51E83D2EA4C8A11D3DC5298D4689B23715FE7352724B03E427916EEBBF14309E0CEF30194E3A6024F383089E6BD9300333C47E5DF704F7B045A31D33E0AEE3B2',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-move',0,1,0,'["email-move@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$O6r0Vxrawm6Pq6SxbfP1hg$PCNkXhFLaSGBkUklZwSeswAjnRfmdeP8xL5QhZh85ws','[]',X'FBED42A091E0468FA15765B066F7F507CAD29052FD2652C074BE6863006971D1A4EB9D1A5D5FC5FC5B656DD37CFFA99DADFCF233E1EBA1AC1C9B15755903AC08',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-move-2',0,1,0,'["email-move-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$OTkvb9kzJ+bThoAjbkyKgw$Oes+1mYw8uevdv593BQYnTfOnYTRjetYI+PqgB6vkAU','[]',X'C1E12B2C9D6EABFA9117A6E377C4FDDF925CF6630F2350618E969C45C2480E7C8DE12001B9305A25CA7A9E4E0E88F939B2B16F88908A2437D89C21C764B315C3',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-reject',0,1,0,'["email-reject@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$NgWvEpCo7uwT6mFDujcyTg$e5f8JmbELCF63JhJedssY0yWQhUrsYFMtpCd161eY2U','[]',X'98F4A160FEEAEDD90E746913B2D3C43430248D325178EEA27E02F9859E0C08D17A1FA94C4BBEDBE1485F5B88F0AF80FB7DE5437236DB535270B5CD6DC6FD7259',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-renew',0,1,0,'["email-renew@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$qtr8Ijef5tNYdIS8tCjhMw$F0nrgFuzAfKlDxS596Ck7VZEg5uTtw+zPBuyz8hlSog','[]',X'FC581A995CF44ABBD4D2AF909E1320A48CB127F6347AB3E53B8EB8A3202581D952E5015E7531A6FF37D11BB08CA822A1AC640DDD9B2072FDA82DC63D4CF9DD14',0,NULL,0,'any',NULL,4900000,2,100000,0);
INSERT INTO "members" VALUES('email-repel',0,1,0,'["email-repel@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$Er1AGIQeasT9++siyI5eRg$XIuXb1lUDyzewmSeDQpQuGb7h5WeIAN53is5w8U2jnY','[]',X'96F5AAE206C7B606CAC0BBF8FC3922D72E0C5FE6852C0633F82FFBBFC2856918A628A38C709B2BF20BB3C7E1975FF6162F71C4ED396019B671002EDE75B28221',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-repel-2',0,1,0,'["email-repel-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$BfK7PENQjQAb8aYUU9lS2w$4nJDiZ3+kvarY4Sp+cyZVdQPccPU1dLYp/2ZeUacMzc','[]',X'7E1B1657AA30309D33DF02A037FD337BC75EB07E6083E0B5859A0520B4FF49C55423658BB29E1FE00A1D9FE8F642B2448B3739B7DE78CCD4B0063689B604887A',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('email-request',0,1,0,'["email-request@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$bJqXYi8Txh0PndT0zwvuWg$7NKPDvgSZZngrB5NJiMZiW/IcDxCXCeYlDDA0YdxZAo','[]',X'C2A8092BE2FF632B0F95E2411372C8CE57AE404887AEC2A9CBAAF1ECE2CCF752381370792CD808093823BE74B9541A02B8F2760A6FA3E0F7B937DF809153469B',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('email-status',0,1,0,'["email-status@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$d623/rN6aRvKUzd4kzlYXA$r1I7CQrQQ6PmSWiSFzAcj3WHFafcKovRZI2rTgxZSgU','[]',X'D97D475371CA3F03D9C1493B77828C5E8FF8DBFFAA22E71EAD811F68422C5AC216080A2569FE85754BF981AF22A7F5AD6D35AAC48E4A3F08FB9D33338753F51F',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('host-delete',0,1,0,'["host-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$WrqYjF0f2TgQgqHGB/uB/g$1EDBZIbMPtktuJgZeLn+Siubr/ZzSYqgsmcl+NyrvHY','[]',X'EBF2CB895D45273E89D3BA07F2ECD863DE0ED791EB1831198FC976E953D8355E0EE18778690AF9090FF26265273BF562BBA0FE5BBE7995095DF4086DD08DF4F4',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('host-lock',0,1,0,'["host-lock@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$77jdRwZ+CW/M/PluvXvAog$8D7Ijl+VB3bFdSDNvs0EQlI8B4CR4fvepu9fzXak+7o','[]',X'C9C295E929F88A007CA6A0DDB3809AFDB83E32601F553FA685BFAC01FFE7BF5870E89CD097123A78662C6305A68A2E7D6DFC014A3449CE7CE797861164893AE2',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('host-modify',0,1,0,'["host-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$36kApFrLdap2Z5xt1t5tlA$+hQqcZNMx8ftUWGRkV+kbE2h/kGMI0QWSBTUwaepMV8','[]',X'088D79E58120DF770A07919C4632E7D520F60C72E579AF36015CFC23FF23BD659D86E8DBFBBEE3F175D48562C5392C22A2FAD4118A8621123E1318C454E7D68D',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('host-new',0,1,0,'["host-new@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$0u+1fSAMTFuIvAJHidz63Q$2h94pqaFHuDw+0Jmq+aGR+kAWM4CvfRx3WoT3Uw6ECU','[]',X'0B269D2DFC37048556B92A7D733E2B77B590886D606CE71222A1D6244860147F26C94A8A973732AAD81628675A5B81C688E1A6C0703B06446285EA965B6E9395',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('in-arrive',0,1,0,'["in-arrive@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$G8rBKfO+0K011YnP4vfEoQ$Lw450A6M0WousbmzZn2GwRiXcDgYecDZjB1Xt/xrvsI','[]',X'ECAB377C4E381C1F8B73AC903037726F7BA056EE5F485465E01B3239DAEDA755DA9F6B1B17831E038CA92F8F1BB426B722C9028E1BDD8784DDB0BE6FB3051425',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('in-cancel',0,1,0,'["in-cancel@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$OULwFt642TkfbhgD9OHm8A$6jKFNqHHAEUN1mhsCavYT2ypfA83jlUsjB0+1EEXDx8','[]',X'0D7BF36548F9BD82ED8E7F4F3C9CBFAA15F0E38274CCE7A84B4DAF09EAEEEB4B5942BA2210FA462902C4C3E13B739763921C64C531B764B4A342CC4E3C634A95',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('in-delegate',0,1,0,'["in-delegate@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$QXHqhv0MIm2cGVPG7ApoOQ$VuzXe/bryYxeHGDSK5UZyZCDYrzKdZWqDYETTqU/w2U','[]',X'AC3768EDFA9C86B65B446C4E6A47FEDE9A096158E726BA482870D6720967D4778AF5074D195C73849FC1E73A7E602FDEBB990342F52599E2F2A3624188B954B8',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('in-request',0,1,0,'["in-request@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$T4qbKhsBHw738f6YgdjnuQ$I3BDDELW/F4F/vA8f+NOYQPMrzMElGH3UXlNN/26OfI','[]',X'232629112D478834BB281F31A2A17403B1E41231458E519EF23612361B64E898ECAEAB187D6FFBA5C6B12AA55A2C54B2B417A56C3D23A1E67648291062C15977',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('keeper',0,1,0,'["keeper@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$emL1oPHhByBKeaIwaxmQtg$6tVylZmaoVRFES/klDPykzM2dhix7AdGvwkoL0Mk2yI','[]',X'B3FA68DB16B93FFE36D0CC156717F0ADEE787C3277D4D2355E418C474F2E5A6DF74852FB07361055C4F81F5B1A144C24FA154312D8548C40C45B5BF3636455FF',0,NULL,0,'any',NULL,3300000,13,0,9);
INSERT INTO "members" VALUES('lu-cancel',0,1,0,'["lu-cancel@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$VQXj4KgwBpy48+wT3YLaqg$MVxphqBK2SAfK4TYaMwHz8UDz9l26oa5rmP4xPRBuLI','[]',X'7EA2917062F1BC6CC1D91C518D365EBDB97A3E92BCABDCF6B65333ADCACB73125F5F06D94DD528466035C2D5DEEED25A60691895CA29436953464A1F877C9444',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('lu-cancel-2',0,1,0,'["lu-cancel-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$4ov/j+xRK5pBKdjTI3ns9A$OvxfbemGNysZijzoq2LO5sFrfDXn6WENBnxDp9TSWAI','[]',X'03E2465575C207CEE8E4A64406DE8A897E66680304E83E29DDF3C9505F04C2C6F5CD6C2BD8F01A39F63B8FC20035CA29D94182CD874F09107EE9A1216DBF66C6',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('lu-delete',0,1,0,'["lu-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$SPkrFXOt600GGoy5ybYlyQ$IKiCGGVKFIE/7LmzovXSjxzcHyyjTen28MBOTksks8w','[]',X'AE182352254C52329D549238980FA52CF1EDF92308AC0BFC28B31199B1E5D8BC93140135B2C1B05C29600955DCE50EF087065240DCA3D07116C5C945E0A67D2A',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('lu-holder',0,1,0,'["lu-holder@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$m19dHPdBl6k1h12VJdo3fw$YjTE7EBkDkJs87kp5M5WXFUNOwKvUqDrwvN3sfYtOoA','[]',X'A048C780ED1DA8665915AF2F346EC2FC357B4058263EB6C3F4EFC7A61A546809E8A11D7A7048B29FE88C4C72A19983BA0D3EACF44168376D21DF4FF74CD534A5',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('lu-modify',0,1,0,'["lu-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$Cbgt2fIp/sLBYJY56FRoKw$qlmzXJG3cyfaTu7G0S17qrLbJzjh7RGBW2oyU9CVYQs','[]',X'C335B3AB00C326BDB8CCFE8EE41FA995E4D72EF403A927EA9DF1109BCE662757C5D149B85B90A21C511E2B052EB8A5A556746172B045ED8122DEDF8FB0F94804',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('lu-move',0,1,0,'["lu-move@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$TfGIhTapjj9kEpQNIFQnww$8sFG6OO9Gom6ouUpQirbi47awZwyGv/ONS1hJRD2f/c','[]',X'A8CE5B27D50E487F0841FF7A258F198ED9505BA5EEDE36811A0CF3D458F940A859503E0B78D295ED6753CAB4C7527B89FE7AE6F5FEB85571317D3459B7D38F23',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('lu-move-2',0,1,0,'["lu-move-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$ViB8L5yZdJDaCQIkMuqMXw$5sCMcWXF1lrHSoC7Zr+0N7maaEOXBfpLpDnzWcDobyU','[]',X'9AC8BFF4D8E31BC8019C1C653FDC492E2E5CBAAB3CB6AD8D6A04FBAC2F565E69D60FEE97020662AC60E45AE4364B201292560A19551449EB76E98B18F97CC781',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('lu-new',0,1,0,'["lu-new@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$Dxob9d3yMBeVIJKUxx3Pmw$4MDRwOizJ1XRDwo0ILbkDfoAI4mA0fHk7Dk+acTjAMI','[]',X'EF37BE2C2B35114763DCA793AE0081241C788BC49D598EEB7B45B72FE7C7D9CFCFEDED01230A6C9E746798E81D804CBA3C23EE6B6595715251F7F589380151F0',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('lu-reject',0,1,0,'["lu-reject@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$f40C7eRMimDyJk5RNvEHVA$TB1c2qykF/2s2i03y+WvN/TmFg5S1SXAtdGgbXS3LaM','[]',X'F383FC4DA732CA4A7686B37324B93FB10656F489748E33F48F899B33502AA06D8F22BE3EE7FC01B014F772CCCAB727A3E4EB7F5E45E46A4B13B7DE4A79E1323C',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('lu-reject-2',0,1,0,'["lu-reject-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$dY9EuWRuaONA9TlxO0YLYg$H0Y3vOjEixu8xzs+rtb7nI6JzG2bn53rUbi+92Di704','[]',X'84FBFF207A53B9E714DBF215BF50EB10A1849BC076D2B50686DF5CDD3FE42B655453F5E983A8366A36412E82A917F9DC9A090CFFFB2E356E41669A116C02E028',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('lu-request',0,1,0,'["lu-request@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$Ylj2kSuqQVMtX7B0gZYvmg$rSAru3z6oLpayhiPPP4c2Am//yX2nCSIkrGd3x0cc4k','[]',X'24A2E60902D446C00E864B2DC0FBC7166EE5D883BC9F42371A3CAD156A947D0F4A3E6500F91AE9079587B175A4986475319F233DF35E109B7CC1F63E1273BA9C',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('lu-request-2',0,1,0,'["lu-request-2@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$TD1+47p3Tcz+8FrXeN65Fg$QpP4+dRslFDQTCs8QBmrd+Dx94FgX9LQnLsWrN92o78','[]',X'B02D91125BD55EBA927BA817F97659BF8EF94E539FE9B87D362ACB3E173DDE492DA5B4FA47CDE25AB3BD60B3B8B44F2883CF7325D6C6DB991894B149160841BF',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('lu-restore',0,1,0,'["lu-restore@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$5AnLr2Wbg4oGTxsu6k9KsQ$WvV0XbwII/9Hc/QfyRHZEpael3LAIjAWDJUi2gvh9NI','[]',X'D225002B9F138C20CA8439451A899C4514CC7199BDA862EC477EA8937AB946AD08AB686051670A8F73EE01E1EFB03804D8A2563A26BE5AF14487B5652B3A1B06',0,NULL,0,'any',NULL,4900000,2,500000,1);
INSERT INTO "members" VALUES('lu-waiting',0,1,0,'["lu-waiting@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$wCYmdfU4GLCw5MesV6LDiA$ZbVOa45Agrwhy8ww0T9VIh3d35iIykwVdxrvTiUwwqc','[]',X'C56C8EB7E101C06A12079045CF1F9180D47B09CABBD358D36D590C56DC9F04DB6FF09A07B56C928AD2B2B81E0D1342A883A787552381BD6C2CB70FDCCC74C82E',0,NULL,0,'any',NULL,4900000,2,0,1);
INSERT INTO "members" VALUES('mail',0,1,0,'["mail@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$/+Oo2kDmzkjojlLYetRX1g$cCcKAZqbgWyQNicSEVvZ/2pt9P4M8zO2e5Zz3vTnhHo','[]',X'6B9A015F03BA633C25CBF6C78C6C2CDC3F67124643CC558A66F34C617C4D683BFA6A1A6A91B150C0CB9D4C156EFFDE25C6F8D03851BC51A85AC0BFABBB4192A6',0,NULL,0,'any',NULL,4900000,2,100000,1);
INSERT INTO "members" VALUES('preauth-apply',0,1,0,'["preauth-apply@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$zaqmkJRFBWGPvRNWRQbFQQ$iklZLU4Rr5YBYBL4K8wF3At0T7YELd1d4ovolxpQ0zc','[]',X'39810FA73844F8E4780D0AD06E46151A6C23B24C4B7E51B114C817143535CA936AE10F1BDB641C137769B64119DAF61D85FEFD4B18F39175256F79E7CE158475',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('preauth-new',0,1,0,'["preauth-new@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$D0c3J5EFnHUfR/sRxgDbBQ$m2WTiCZX3sSA/tJZ2uWgZz6EvsLfpYlo94Ek/0fElzM','[]',X'1394FC5A45AF24A0345582E3D09967546D511C59C38A4C59B4B6652AA119F5FCECA4CD38D135FC256BC7F856AF1651C792CEE543880F61142DC5AE21586598C4',0,NULL,0,'any',NULL,5000000,1,0,0);
INSERT INTO "members" VALUES('protect-create',0,1,0,'["protect-create@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$FAp5HoYb1SdcEk4nejDMLg$TPwpvQg3yVSuttsRq64B3HlC9WClXMTKIrkqSFJZDb0','[]',X'F75B4996F7756106AB73E1A917A7C62EE747EA75A18EE7404BD70A787AB8E70010F5FE46A15515F5A79804A31A40432568FC5AFDB10AD9D993EACDFEF9536077',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('protect-delete',0,1,0,'["protect-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$W8Oemz7l1eXqp7NLMM5XOg$FZkPrv0BZjZOuEXESArpIfHY9a+BSpgImUzGJkmcf3s','[]',X'40013DAE0C48607B5D21C0BFB5D431C3356942137CFACE68826489EC1FBEB6D430B9F2AB0BA2AD04A42A005C68004CFC71B888DF85B6B8D57910BF5EE2D90B3B',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('protect-modify',0,1,0,'["protect-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$S0TQhVLhv9oNjAoZVZJ9sw$fFGf4CfkKr+74hWr4UvrkRmKh9kqZRzAtsPc18T7X4Q','[]',X'58B97AA648346117A8EA239FEF068B5B1DA8584ADDE0EC5B771E18537506C1A41B3074850822B69E45E93B62151FE694C9438031C1FED2CD5248521487C27150',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('protect-renew',0,1,0,'["protect-renew@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$UFlX0fo9XDzMpUh31DPYgg$+66LYdvvGb74vC9fczhmCQbzZoa4PrcIUzvc8kkM8sU','[]',X'AF98709094F910EB550269E260C3CB7CCC8B39676041780C62507AE716F15B419F719CE74A5B35C2FB21D7D448432F27C17DA0C7624A6F374FE0BFF3EE646B89',0,NULL,0,'any',NULL,4900000,2,100000,0);
INSERT INTO "members" VALUES('protect-status',0,1,0,'["protect-status@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$w7yycfqwsHA7kVrk1veN8w$Q/MF82CZFO97lylOUs7/ywtLbf8WvjXXaB6L9XZZKHI','[]',X'404770ACE81AC025DE37712683DC0E5CE934D436DE1F9CD8591ACEAB439C1FF8A4E389F9511B1F4D05157E91ECCBD08F9A9BCCE72E623506AFE25A19D838C49C',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('watch-create',0,1,0,'["watch-create@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$2TWKREUsPcc9bAXRX1bS9A$HLCwleEMlj3HWicJsMA5AW/PB2Mt6NgZLAPttFLa8tc','[]',X'53DF1CAC2698F00436D129FF430233C533BE140DBA0527E6195101BF418BB9CFB32E4152741D8167ED8C4752E9B595562F7ED4AF949AE037A6F149244F0CEE54',0,NULL,0,'any',NULL,5000000,1,100000,0);
INSERT INTO "members" VALUES('watch-delete',0,1,0,'["watch-delete@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$5XkYS9YDHMAzmS6JVxO6oA$XtBqFnz52dbDE7d6m6G2hmloglJ8MaPY33t/37tdFoE','[]',X'EE9C15F414C0C141713D7802AAE62DC9A0DEE10D66D7C4430129031CE26FC7D1810E2E8F948BE58D9D67FBB236A210A1C6D7B9FAB2DAB184C848FB543336A88C',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('watch-modify',0,1,0,'["watch-modify@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$Mn4cjI/G6A9aGHwOke2gIw$Eya4IPJ5jfzwUg4Mr8cb7/WqpB7auUCmKWV4MjaCj0w','[]',X'F377A55911ABCA4B5A932F4048EF3B260E544B9B2BAD965988FEF5620FE53E4AC5F218435EE466B9EF25D084EAE6FED3E72BD5A0FB98B1C6B0527BA9178FFCDE',0,NULL,0,'any',NULL,4900000,2,0,0);
INSERT INTO "members" VALUES('watch-renew',0,1,0,'["watch-renew@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$JDsXelTVB1kBWuQpypaw4Q$y9Qt0QO7Qn+doNaIJgsOE3UXUActzCuSlxNrE+AzQ6w','[]',X'653E87C592E005ACB98A67BCFE0ABA7B4F11877D1493713F8549D70FB58300F6F466223A81EDC169617E26DF116D665EFBC3DDA50FDBAC663037589E027896B1',0,NULL,0,'any',NULL,4900000,2,100000,0);
INSERT INTO "members" VALUES('watch-report',0,1,0,'["watch-report@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$5bs8l3J8Wnpls19E0cn5+Q$WCLS1RTqOruLZhhUygdJcrbz802XwnUU2/q42THe9dc','[]',X'DF860208C9677499FE00556F98BE9E11F3D6BC4E6567D7759BC027EADF13CC07E4615447B7CF5C651AD464CED290ACC99E1BB229BD8AA0EC8DAEB3B99E25F1B6',0,NULL,0,'any',NULL,4800000,3,0,1);
INSERT INTO "members" VALUES('zones',0,1,0,'["zones@members.example"]',0,NULL,'$argon2id$v=19$m=19456,t=2,p=1$M96QH5mtoQjSBOKKgDDgbQ$/1ErSjIXqQj32j5HTFV45KQQh+ad8qKfOrpqJLAuV1Q','[]',X'4BC1E8C61D41B88841FE36C2A88E3DB8F6E0E8F68F6B6D9BE853A241523B893CC17B35B88019FB4EAD5CCA8A88936D33362032BBCCAD2CD64B9626B63D540546',0,NULL,0,'any',NULL,4800000,3,0,2);
CREATE TABLE messages (
    member TEXT NOT NULL,
    number INTEGER NOT NULL,
    created INTEGER NOT NULL,
    is_read INTEGER NOT NULL,
    fields TEXT NOT NULL,
    PRIMARY KEY (member, number)
);
INSERT INTO "messages" VALUES('lu-modify',1,7319034022969,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-modify.lu
msg.domain.name.i15d: lu-modify.lu
msg.create.done: true
msg.result.date: 2201-12-07T01:00:22.9Z
msg.domain.id: D61-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: 5e351da55f1a970340469073a0be1114
msg.domain.expiration.date: 2202-12-07T01:00:22.9Z
');
INSERT INTO "messages" VALUES('lu-delete',1,7319034024063,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-delete.lu
msg.domain.name.i15d: lu-delete.lu
msg.create.done: true
msg.result.date: 2201-12-07T01:00:24.0Z
msg.domain.id: D64-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: e4d3d39f66dc1cbbb1bb2d62002d72d1
msg.domain.expiration.date: 2202-12-07T01:00:24.0Z
');
INSERT INTO "messages" VALUES('lu-restore',1,7319034024086,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-restore.lu
msg.domain.name.i15d: lu-restore.lu
msg.create.done: true
msg.result.date: 2201-12-07T01:00:24.0Z
msg.domain.id: D67-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: 478fb819982e2262fdc578d28df6625b
msg.domain.expiration.date: 2202-12-07T01:00:24.0Z
');
INSERT INTO "messages" VALUES('lu-request-2',1,7319034024103,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-request-2.lu
msg.domain.name.i15d: lu-request-2.lu
msg.create.done: true
msg.result.date: 2201-12-07T01:00:24.1Z
msg.domain.id: D70-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: 78eaf0b3745c26af42a654cbbc27a23b
msg.domain.expiration.date: 2202-12-07T01:00:24.0Z
');
INSERT INTO "messages" VALUES('lu-cancel-2',1,7319034025167,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-cancel-2.lu
msg.domain.name.i15d: lu-cancel-2.lu
msg.create.done: true
msg.result.date: 2201-12-07T01:00:25.1Z
msg.domain.id: D73-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: 76e33cb93b29f038a7ebfbf170cd6f77
msg.domain.expiration.date: 2202-12-07T01:00:25.1Z
');
INSERT INTO "messages" VALUES('lu-reject',1,7319034025170,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-reject.lu
msg.domain.name.i15d: lu-reject.lu
msg.create.done: true
msg.result.date: 2201-12-07T01:00:25.1Z
msg.domain.id: D76-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: 2fa448a5dbf9230f90915fb6f54effa4
msg.domain.expiration.date: 2202-12-07T01:00:25.1Z
');
INSERT INTO "messages" VALUES('lu-move',1,7319034025171,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-move.lu
msg.domain.name.i15d: lu-move.lu
msg.create.done: true
msg.result.date: 2201-12-07T01:00:25.1Z
msg.domain.id: D79-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: 8fd5d9700d3a0d7910d787840e47bcca
msg.domain.expiration.date: 2202-12-07T01:00:25.1Z
');
INSERT INTO "messages" VALUES('ads-end',1,7319203220842,0,'msg.type: domain.change
msg.registry.id: dotShop
msg.domain.name: ads-end.shop
msg.domain.name.i15d: ads-end.shop
msg.change.type: update
');
INSERT INTO "messages" VALUES('ads-running',1,7319203221918,0,'msg.type: domain.change
msg.registry.id: dotShop
msg.domain.name: ads-running.shop
msg.domain.name.i15d: ads-running.shop
msg.change.type: update
');
INSERT INTO "messages" VALUES('keeper',1,7321190419051,1,'msg.type: domain.change
msg.registry.id: dotShop
msg.domain.name: renewed-unasked.shop
msg.domain.name.i15d: renewed-unasked.shop
msg.change.type: autorenew
msg.domain.expiration.date: 2203-01-01T00:00:19.0Z
msg.account.name: main
msg.account.change: -10.00
msg.account.newbalance: 410.00
');
INSERT INTO "messages" VALUES('domain-lapse',1,7321190420093,0,'msg.type: domain.change
msg.registry.id: dotShop
msg.domain.name: domain-lapse.shop
msg.domain.name.i15d: domain-lapse.shop
msg.change.type: autorenew
msg.domain.expiration.date: 2203-01-01T00:00:19.1Z
msg.account.name: main
msg.account.change: -10.00
msg.account.newbalance: 480.00
');
INSERT INTO "messages" VALUES('domain-move-2',1,7324473625940,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: domain-move.shop
msg.domain.name.i15d: domain-move.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: domain-move-2
msg.losing.client.id: gateway
msg.losing.member.id: domain-move
msg.transfer.request.date: 2202-02-08T00:00:25.9Z
msg.transfer.completion.date: 2202-02-13T00:00:25.9Z
');
INSERT INTO "messages" VALUES('domain-move',1,7324473625940,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: domain-move.shop
msg.domain.name.i15d: domain-move.shop
msg.transfer.role: losing
msg.gaining.client.id: gateway
msg.gaining.member.id: domain-move-2
msg.losing.client.id: gateway
msg.losing.member.id: domain-move
msg.transfer.request.date: 2202-02-08T00:00:25.9Z
msg.transfer.completion.date: 2202-02-13T00:00:25.9Z
');
INSERT INTO "messages" VALUES('email-move-2',1,7324473626031,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.email.address: post@email-move-mail.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: email-move-2
msg.losing.client.id: gateway
msg.losing.member.id: email-move
msg.transfer.request.date: 2202-02-08T00:00:26.0Z
msg.transfer.completion.date: 2202-02-13T00:00:26.0Z
');
INSERT INTO "messages" VALUES('email-move',1,7324473626031,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.email.address: post@email-move-mail.shop
msg.transfer.role: losing
msg.gaining.client.id: gateway
msg.gaining.member.id: email-move-2
msg.losing.client.id: gateway
msg.losing.member.id: email-move
msg.transfer.request.date: 2202-02-08T00:00:26.0Z
msg.transfer.completion.date: 2202-02-13T00:00:26.0Z
');
INSERT INTO "messages" VALUES('lu-move-2',1,7324473626390,0,'msg.type: transfer.start
msg.registry.id: dnsLu
msg.domain.name: lu-move.lu
msg.domain.name.i15d: lu-move.lu
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: lu-move-2
msg.losing.client.id: gateway
msg.losing.member.id: lu-move
msg.transfer.request.date: 2202-02-08T00:00:26.3Z
msg.transfer.completion.date: 2202-02-15T00:00:26.3Z
');
INSERT INTO "messages" VALUES('lu-move',2,7324473626390,0,'msg.type: transfer.start
msg.registry.id: dnsLu
msg.domain.name: lu-move.lu
msg.domain.name.i15d: lu-move.lu
msg.transfer.role: losing
msg.gaining.client.id: gateway
msg.gaining.member.id: lu-move-2
msg.losing.client.id: gateway
msg.losing.member.id: lu-move
msg.transfer.request.date: 2202-02-08T00:00:26.3Z
msg.transfer.completion.date: 2202-02-15T00:00:26.3Z
');
INSERT INTO "messages" VALUES('in-cancel',1,7324992040859,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: in-cancel.shop
msg.domain.name.i15d: in-cancel.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: in-cancel
msg.losing.client.id: outsider
msg.transfer.request.date: 2202-02-14T00:00:40.8Z
msg.transfer.completion.date: 2202-02-19T00:00:40.8Z
');
INSERT INTO "messages" VALUES('in-arrive',1,7324992041261,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: in-arrive.shop
msg.domain.name.i15d: in-arrive.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: in-arrive
msg.losing.client.id: outsider
msg.transfer.request.date: 2202-02-14T00:00:41.2Z
msg.transfer.completion.date: 2202-02-19T00:00:41.2Z
');
INSERT INTO "messages" VALUES('in-delegate',1,7324992042105,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: in-delegate.shop
msg.domain.name.i15d: in-delegate.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: in-delegate
msg.losing.client.id: outsider
msg.transfer.request.date: 2202-02-14T00:00:42.1Z
msg.transfer.completion.date: 2202-02-19T00:00:42.1Z
');
INSERT INTO "messages" VALUES('in-delegate',2,7324992043047,0,'msg.type: transfer.end
msg.registry.id: dotShop
msg.domain.name: in-delegate.shop
msg.domain.name.i15d: in-delegate.shop
msg.transfer.role: gaining
msg.transfer.done: true
msg.transfer.actor: losing
msg.domain.expiration.date: 2203-12-07T00:00:20.9Z
');
INSERT INTO "messages" VALUES('email-cancel',1,7324992043841,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.email.address: post@email-cancel-mail.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: email-cancel
msg.losing.client.id: outsider
msg.transfer.request.date: 2202-02-14T00:00:43.8Z
msg.transfer.completion.date: 2202-02-19T00:00:43.8Z
');
INSERT INTO "messages" VALUES('domain-reject',1,7324992044435,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: domain-reject.shop
msg.domain.name.i15d: domain-reject.shop
msg.transfer.role: losing
msg.gaining.client.id: outsider
msg.losing.client.id: gateway
msg.losing.member.id: domain-reject
msg.transfer.request.date: 2202-02-14T00:00:44.2Z
msg.transfer.completion.date: 2202-02-19T00:00:44.2Z
');
INSERT INTO "messages" VALUES('domain-repel-2',1,7324992045513,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: domain-repel.shop
msg.domain.name.i15d: domain-repel.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: domain-repel-2
msg.losing.client.id: gateway
msg.losing.member.id: domain-repel
msg.transfer.request.date: 2202-02-14T00:00:45.5Z
msg.transfer.completion.date: 2202-02-19T00:00:45.5Z
');
INSERT INTO "messages" VALUES('domain-repel',1,7324992045513,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.domain.name: domain-repel.shop
msg.domain.name.i15d: domain-repel.shop
msg.transfer.role: losing
msg.gaining.client.id: gateway
msg.gaining.member.id: domain-repel-2
msg.losing.client.id: gateway
msg.losing.member.id: domain-repel
msg.transfer.request.date: 2202-02-14T00:00:45.5Z
msg.transfer.completion.date: 2202-02-19T00:00:45.5Z
');
INSERT INTO "messages" VALUES('email-reject',1,7324992046941,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.email.address: post@email-reject-mail.shop
msg.transfer.role: losing
msg.gaining.client.id: outsider
msg.losing.client.id: gateway
msg.losing.member.id: email-reject
msg.transfer.request.date: 2202-02-14T00:00:46.6Z
msg.transfer.completion.date: 2202-02-19T00:00:46.6Z
');
INSERT INTO "messages" VALUES('email-repel-2',1,7324992048325,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.email.address: post@email-repel-mail.shop
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: email-repel-2
msg.losing.client.id: gateway
msg.losing.member.id: email-repel
msg.transfer.request.date: 2202-02-14T00:00:48.3Z
msg.transfer.completion.date: 2202-02-19T00:00:48.3Z
');
INSERT INTO "messages" VALUES('email-repel',1,7324992048325,0,'msg.type: transfer.start
msg.registry.id: dotShop
msg.email.address: post@email-repel-mail.shop
msg.transfer.role: losing
msg.gaining.client.id: gateway
msg.gaining.member.id: email-repel-2
msg.losing.client.id: gateway
msg.losing.member.id: email-repel
msg.transfer.request.date: 2202-02-14T00:00:48.3Z
msg.transfer.completion.date: 2202-02-19T00:00:48.3Z
');
INSERT INTO "messages" VALUES('bid',1,7324992065995,0,'msg.type: auction.state
msg.registry.id: dotShop
msg.domain.name: bid.shop
msg.domain.name.i15d: bid.shop
msg.phase: open
msg.state: started
msg.open.date: 2202-02-14T00:01:05.5Z
msg.close.date: 2202-02-21T00:01:05.5Z
msg.price: 0
msg.application.id: A157-EPPGATE
msg.alias: BIDDER_1
msg.contact.id: bid
msg.domain.id: D158-EPPGATE
msg.transaction.id: step-2
msg.registry.transaction.id: c90985418b1d556f-6510
');
INSERT INTO "messages" VALUES('bid-2',1,7324992066041,0,'msg.type: auction.state
msg.registry.id: dotShop
msg.domain.name: bid.shop
msg.domain.name.i15d: bid.shop
msg.phase: open
msg.state: started
msg.open.date: 2202-02-14T00:01:05.5Z
msg.close.date: 2202-02-21T00:01:05.5Z
msg.price: 0
msg.application.id: A160-EPPGATE
msg.alias: BIDDER_2
msg.contact.id: bid-2
msg.domain.id: D161-EPPGATE
msg.transaction.id: step-2
msg.registry.transaction.id: c90985418b1d556f-6654
');
INSERT INTO "messages" VALUES('lu-cancel',1,7324992073895,0,'msg.type: transfer.start
msg.registry.id: dnsLu
msg.domain.name: lu-cancel-2.lu
msg.domain.name.i15d: lu-cancel-2.lu
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: lu-cancel
msg.losing.client.id: gateway
msg.losing.member.id: lu-cancel-2
msg.transfer.request.date: 2202-02-14T00:01:13.8Z
msg.transfer.completion.date: 2202-02-21T00:01:13.8Z
');
INSERT INTO "messages" VALUES('lu-cancel-2',2,7324992073895,0,'msg.type: transfer.start
msg.registry.id: dnsLu
msg.domain.name: lu-cancel-2.lu
msg.domain.name.i15d: lu-cancel-2.lu
msg.transfer.role: losing
msg.gaining.client.id: gateway
msg.gaining.member.id: lu-cancel
msg.losing.client.id: gateway
msg.losing.member.id: lu-cancel-2
msg.transfer.request.date: 2202-02-14T00:01:13.8Z
msg.transfer.completion.date: 2202-02-21T00:01:13.8Z
');
INSERT INTO "messages" VALUES('lu-reject-2',1,7324992077002,0,'msg.type: transfer.start
msg.registry.id: dnsLu
msg.domain.name: lu-reject.lu
msg.domain.name.i15d: lu-reject.lu
msg.transfer.role: gaining
msg.gaining.client.id: gateway
msg.gaining.member.id: lu-reject-2
msg.losing.client.id: gateway
msg.losing.member.id: lu-reject
msg.transfer.request.date: 2202-02-14T00:01:16.9Z
msg.transfer.completion.date: 2202-02-21T00:01:16.9Z
');
INSERT INTO "messages" VALUES('lu-reject',2,7324992077002,0,'msg.type: transfer.start
msg.registry.id: dnsLu
msg.domain.name: lu-reject.lu
msg.domain.name.i15d: lu-reject.lu
msg.transfer.role: losing
msg.gaining.client.id: gateway
msg.gaining.member.id: lu-reject-2
msg.losing.client.id: gateway
msg.losing.member.id: lu-reject
msg.transfer.request.date: 2202-02-14T00:01:16.9Z
msg.transfer.completion.date: 2202-02-21T00:01:16.9Z
');
INSERT INTO "messages" VALUES('lu-waiting',1,7325013601311,0,'msg.type: domain.create.result
msg.registry.id: dnsLu
msg.domain.name: lu-waiting.lu
msg.domain.name.i15d: lu-waiting.lu
msg.create.done: true
msg.result.date: 2202-02-14T06:00:01.3Z
msg.domain.id: D166-EPPGATE
msg.transaction.id: step-3
msg.registry.transaction.id: 021df1e38341b4ddac7a3f27e1c4f4b5
msg.domain.expiration.date: 2203-02-14T06:00:00.2Z
');
CREATE TABLE migrations (version INTEGER NOT NULL);
INSERT INTO "migrations" VALUES(1);
INSERT INTO "migrations" VALUES(2);
INSERT INTO "migrations" VALUES(3);
INSERT INTO "migrations" VALUES(4);
INSERT INTO "migrations" VALUES(5);
INSERT INTO "migrations" VALUES(6);
INSERT INTO "migrations" VALUES(7);
INSERT INTO "migrations" VALUES(8);
INSERT INTO "migrations" VALUES(9);
INSERT INTO "migrations" VALUES(10);
INSERT INTO "migrations" VALUES(11);
INSERT INTO "migrations" VALUES(12);
INSERT INTO "migrations" VALUES(13);
INSERT INTO "migrations" VALUES(14);
INSERT INTO "migrations" VALUES(15);
INSERT INTO "migrations" VALUES(16);
CREATE TABLE nodes (
    id INTEGER NOT NULL PRIMARY KEY,
    home TEXT,                  -- the lock on its data folder
    expires INTEGER NOT NULL
);
CREATE TABLE object_history (
    id INTEGER PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    repository_id TEXT NOT NULL,
    member TEXT NOT NULL,
    since INTEGER NOT NULL,
    until INTEGER NOT NULL,
    extras TEXT NOT NULL,
    info TEXT NOT NULL
);
INSERT INTO "object_history" VALUES(1,'dotShop','domain','domain-lapse.shop','D5-EPPGATE','domain-lapse',7289654419149,7289654419189,'{"creator":"domain-lapse","term":{"charges":[{"grace":"addPeriod","member":"domain-lapse","amount":"10.00","until":"2201-01-06T00:00:19.146Z"}]}}','{"name":"domain-lapse.shop","repository_id":"D5-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-lapse","sponsor":"gateway","creator":"gateway","created":"2201-01-01T00:00:19.145Z","expires":"2202-01-01T00:00:19.145Z","expiry_day":"2202-01-01","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(2,'dotShop','domain','hosted.shop','D8-EPPGATE','zones',7319030419678,7319030419769,'{"creator":"zones","term":{"charges":[{"grace":"addPeriod","member":"zones","amount":"10.00","until":"2201-12-12T00:00:19.668Z"}]}}','{"name":"hosted.shop","repository_id":"D8-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"zones","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.668Z","expires":"2202-12-07T00:00:19.668Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(3,'dotShop','domain','locked.shop','D17-EPPGATE','keeper',7319030419913,7319030419966,'{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:19.91Z"}]}}','{"name":"locked.shop","repository_id":"D17-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.91Z","expires":"2202-12-07T00:00:19.91Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(4,'dotShop','domain','ads-end.shop','D33-EPPGATE','ads-end',7319030420693,7319030420731,'{"creator":"ads-end","term":{"charges":[{"grace":"addPeriod","member":"ads-end","amount":"10.00","until":"2201-12-12T00:00:20.691Z"}]}}','{"name":"ads-end.shop","repository_id":"D33-EPPGATE","statuses":[{}],"registrant":"ads-end","name_servers":{"objects":["ads-end.example.net","ns.ads-end.shop"]},"subordinate_hosts":["ns.ads-end.shop"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.685Z","updater":"gateway","updated":"2201-12-07T00:00:20.69Z","expires":"2202-12-07T00:00:20.685Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(5,'dotShop','domain','ads-running.shop','D37-EPPGATE','ads-running',7319030420852,7319030420887,'{"creator":"ads-running","term":{"charges":[{"grace":"addPeriod","member":"ads-running","amount":"10.00","until":"2201-12-12T00:00:20.85Z"}]}}','{"name":"ads-running.shop","repository_id":"D37-EPPGATE","statuses":[{}],"registrant":"ads-running","name_servers":{"objects":["ads-running.example.net","ns.ads-running.shop"]},"subordinate_hosts":["ns.ads-running.shop"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.842Z","updater":"gateway","updated":"2201-12-07T00:00:20.849Z","expires":"2202-12-07T00:00:20.842Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(6,'dnsLu','domain','lu-modify.lu','D61-EPPGATE','lu-modify',7319030422930,7319034022969,'{"creator":"lu-modify","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"5e351da55f1a970340469073a0be1114"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-modify.lu","repository_id":"D61-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-modify-h","contacts":[{"role":"admin","id":"lu-modify-o"},{"role":"tech","id":"lu-modify-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.918Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(7,'dnsLu','domain','lu-delete.lu','D64-EPPGATE','lu-delete',7319030423181,7319034024063,'{"creator":"lu-delete","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"e4d3d39f66dc1cbbb1bb2d62002d72d1"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-delete.lu","repository_id":"D64-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-delete-h","contacts":[{"role":"admin","id":"lu-delete-o"},{"role":"tech","id":"lu-delete-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.17Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(8,'dnsLu','domain','lu-restore.lu','D67-EPPGATE','lu-restore',7319030423378,7319034024086,'{"creator":"lu-restore","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"478fb819982e2262fdc578d28df6625b"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-restore.lu","repository_id":"D67-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-restore-h","contacts":[{"role":"admin","id":"lu-restore-o"},{"role":"tech","id":"lu-restore-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.373Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(9,'dnsLu','domain','lu-request-2.lu','D70-EPPGATE','lu-request-2',7319030423899,7319034024103,'{"creator":"lu-request-2","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"78eaf0b3745c26af42a654cbbc27a23b"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-request-2.lu","repository_id":"D70-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-request-2-h","contacts":[{"role":"admin","id":"lu-request-2-o"},{"role":"tech","id":"lu-request-2-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.896Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(10,'dnsLu','domain','lu-cancel-2.lu','D73-EPPGATE','lu-cancel-2',7319030424384,7319034025167,'{"creator":"lu-cancel-2","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"76e33cb93b29f038a7ebfbf170cd6f77"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-cancel-2.lu","repository_id":"D73-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-cancel-2-h","contacts":[{"role":"admin","id":"lu-cancel-2-o"},{"role":"tech","id":"lu-cancel-2-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.378Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(11,'dnsLu','domain','lu-reject.lu','D76-EPPGATE','lu-reject',7319030424577,7319034025170,'{"creator":"lu-reject","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"2fa448a5dbf9230f90915fb6f54effa4"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-reject.lu","repository_id":"D76-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-reject-h","contacts":[{"role":"admin","id":"lu-reject-o"},{"role":"tech","id":"lu-reject-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.567Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(12,'dnsLu','domain','lu-move.lu','D79-EPPGATE','lu-move',7319030424789,7319034025171,'{"creator":"lu-move","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"8fd5d9700d3a0d7910d787840e47bcca"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-move.lu","repository_id":"D79-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-move-h","contacts":[{"role":"admin","id":"lu-move-o"},{"role":"tech","id":"lu-move-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.781Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(13,'dotShop','domain','ads-end.shop','D33-EPPGATE','ads-end',7319030420731,7319203220842,'{"creator":"ads-end","updater":"ads-end","statuses":["advertising-hold"],"term":{"paid_until":"2202-12-07T00:00:20.685Z","charges":[{"grace":"addPeriod","member":"ads-end","amount":"10.00","until":"2201-12-12T00:00:20.691Z"}]},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2201-12-07T00:00:20.724Z","parking":"2201-12-09T00:00:20.724Z","stop":null,"loan":null,"is_delayed":false}}','{"name":"ads-end.shop","repository_id":"D33-EPPGATE","statuses":[{"status":"clientHold"},{"status":"clientTransferProhibited"}],"registrant":"ads-end","name_servers":{"objects":["ads-end.example.net","ns.ads-end.shop"]},"subordinate_hosts":["ns.ads-end.shop"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.685Z","updater":"gateway","updated":"2201-12-07T00:00:20.729Z","expires":"2202-12-07T00:00:20.685Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(14,'dotShop','domain','ads-running.shop','D37-EPPGATE','ads-running',7319030420887,7319203221918,'{"creator":"ads-running","updater":"ads-running","statuses":["advertising-hold"],"term":{"paid_until":"2202-12-07T00:00:20.842Z","charges":[{"grace":"addPeriod","member":"ads-running","amount":"10.00","until":"2201-12-12T00:00:20.85Z"}]},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2201-12-07T00:00:20.879Z","parking":"2201-12-09T00:00:20.879Z","stop":"2202-03-01T00:00:00Z","loan":null,"is_delayed":false}}','{"name":"ads-running.shop","repository_id":"D37-EPPGATE","statuses":[{"status":"clientHold"},{"status":"clientTransferProhibited"}],"registrant":"ads-running","name_servers":{"objects":["ads-running.example.net","ns.ads-running.shop"]},"subordinate_hosts":["ns.ads-running.shop"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.842Z","updater":"gateway","updated":"2201-12-07T00:00:20.886Z","expires":"2202-12-07T00:00:20.842Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(15,'dotShop','domain','renewed-unasked.shop','D3-EPPGATE','keeper',7289654419008,7321190419051,'{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-01-06T00:00:19.005Z"}]}}','{"name":"renewed-unasked.shop","repository_id":"D3-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-01-01T00:00:19.002Z","expires":"2202-01-01T00:00:19.002Z","expiry_day":"2202-01-01","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(16,'dotShop','domain','domain-lapse.shop','D5-EPPGATE','domain-lapse',7289654419189,7321190420093,'{"creator":"domain-lapse","updater":"domain-lapse","statuses":["member-autorenew-disabled"],"term":{"paid_until":"2202-01-01T00:00:19.145Z","charges":[{"grace":"addPeriod","member":"domain-lapse","amount":"10.00","until":"2201-01-06T00:00:19.146Z"}]}}','{"name":"domain-lapse.shop","repository_id":"D5-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-lapse","sponsor":"gateway","creator":"gateway","created":"2201-01-01T00:00:19.145Z","expires":"2202-01-01T00:00:19.145Z","expiry_day":"2202-01-01","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(17,'dotShop','domain','redeemable.shop','D14-EPPGATE','keeper',7319030419844,7324473625569,'{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:19.843Z"}]}}','{"name":"redeemable.shop","repository_id":"D14-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.842Z","expires":"2202-12-07T00:00:19.842Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(18,'dotShop','domain','restored.shop','D15-EPPGATE','keeper',7319030419875,7324473625609,'{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:19.874Z"}]}}','{"name":"restored.shop","repository_id":"D15-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.873Z","expires":"2202-12-07T00:00:19.873Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(19,'dotShop','domain','ads-begin.shop','D86-EPPGATE','ads-begin',7324473625810,7324473625841,'{"creator":"ads-begin","term":{"charges":[{"grace":"addPeriod","member":"ads-begin","amount":"10.00","until":"2202-02-13T00:00:25.809Z"}]}}','{"name":"ads-begin.shop","repository_id":"D86-EPPGATE","statuses":[{}],"registrant":"ads-begin","name_servers":{"objects":["ads-begin.example.net","ns.ads-begin.shop"]},"subordinate_hosts":["ns.ads-begin.shop"],"sponsor":"gateway","creator":"gateway","created":"2202-02-08T00:00:25.799Z","updater":"gateway","updated":"2202-02-08T00:00:25.803Z","expires":"2203-02-08T00:00:25.799Z","expiry_day":"2203-02-08","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(20,'dotShop','domain','domain-move.shop','D48-EPPGATE','domain-move',7319030421617,7324473625940,'{"creator":"domain-move","term":{"charges":[{"grace":"addPeriod","member":"domain-move","amount":"10.00","until":"2201-12-12T00:00:21.611Z"}]}}','{"name":"domain-move.shop","repository_id":"D48-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-move","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.611Z","expires":"2202-12-07T00:00:21.611Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(21,'dotShop','email','post@email-move-mail.shop','E54-EPPGATE','email-move',7319030422421,7324473626031,'{"creator":"email-move","term":{"charges":[{"grace":"addPeriod","member":"email-move","amount":"10.00","until":"2201-12-12T00:00:22.417Z"}]}}','{"name":"post@email-move-mail.shop","repository_id":"E54-EPPGATE","statuses":[{}],"registrant":"email-move","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.412Z","expires":"2202-12-07T00:00:22.412Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(22,'dnsLu','domain','lu-move.lu','D79-EPPGATE','lu-move',7319034025171,7324473626390,'{"creator":"lu-move","term":{"paid_until":"2202-12-07T01:00:25.138Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-move.lu","repository_id":"D79-EPPGATE","statuses":[{}],"registrant":"lu-move-h","contacts":[{"role":"admin","id":"lu-move-o"},{"role":"tech","id":"lu-move-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:25.138Z","expires":"2202-12-07T01:00:25.138Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(23,'dnsLu','domain','lu-move.lu','D79-EPPGATE','lu-move',7324473626390,7324473626420,'{"creator":"lu-move","is_pending_transfer":true,"term":{"paid_until":"2202-12-07T01:00:25.138Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-move.lu","repository_id":"D79-EPPGATE","statuses":[{}],"registrant":"lu-move-h","contacts":[{"role":"admin","id":"lu-move-o"},{"role":"tech","id":"lu-move-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:25.138Z","expires":"2202-12-07T01:00:25.138Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(24,'dotShop','contact','contact-follow','C94-EPPGATE','contact-follow',7324992033143,7324992033365,'{"creator":"contact-follow","kept":[["contact.language","en"]]}','{"id":"contact-follow","repository_id":"C94-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:33.119Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(25,'dotShop','domain','restored.shop','D15-EPPGATE','keeper',7324473625609,7324992036694,'{"creator":"keeper","updater":"keeper","term":{"deleted":"2202-02-08T00:00:25.602Z"}}','{"name":"restored.shop","repository_id":"D15-EPPGATE","statuses":[{"status":"pendingDelete"},{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.873Z","updater":"gateway","updated":"2202-02-08T00:00:25.601Z","expires":"2202-12-07T00:00:19.873Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["redemptionPeriod"]}');
INSERT INTO "object_history" VALUES(26,'dotShop','domain','renewed.shop','D16-EPPGATE','keeper',7319030419892,7324992036753,'{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:19.891Z"}]}}','{"name":"renewed.shop","repository_id":"D16-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.89Z","expires":"2202-12-07T00:00:19.89Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(27,'dotShop','domain','domain-restore.shop','D30-EPPGATE','domain-restore',7319030420595,7324992039711,'{"creator":"domain-restore","term":{"charges":[{"grace":"addPeriod","member":"domain-restore","amount":"10.00","until":"2201-12-12T00:00:20.594Z"}]}}','{"name":"domain-restore.shop","repository_id":"D30-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-restore","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.587Z","expires":"2202-12-07T00:00:20.587Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(28,'dotShop','domain','domain-repel.shop','D50-EPPGATE','domain-repel',7319030421725,7324992045513,'{"creator":"domain-repel","term":{"charges":[{"grace":"addPeriod","member":"domain-repel","amount":"10.00","until":"2201-12-12T00:00:21.722Z"}]}}','{"name":"domain-repel.shop","repository_id":"D50-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-repel","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.721Z","expires":"2202-12-07T00:00:21.721Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(29,'dotShop','email','post@email-repel-mail.shop','E56-EPPGATE','email-repel',7319030422637,7324992048325,'{"creator":"email-repel","term":{"charges":[{"grace":"addPeriod","member":"email-repel","amount":"10.00","until":"2201-12-12T00:00:22.632Z"}]}}','{"name":"post@email-repel-mail.shop","repository_id":"E56-EPPGATE","statuses":[{}],"registrant":"email-repel","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.629Z","expires":"2202-12-07T00:00:22.629Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "object_history" VALUES(30,'dnsLu','domain','lu-restore.lu','D67-EPPGATE','lu-restore',7319034024086,7324992071081,'{"creator":"lu-restore","term":{"paid_until":"2202-12-07T01:00:24.01Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-restore.lu","repository_id":"D67-EPPGATE","statuses":[{}],"registrant":"lu-restore-h","contacts":[{"role":"admin","id":"lu-restore-o"},{"role":"tech","id":"lu-restore-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:24.01Z","expires":"2202-12-07T01:00:24.01Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(31,'dnsLu','domain','lu-cancel-2.lu','D73-EPPGATE','lu-cancel-2',7319034025167,7324992073895,'{"creator":"lu-cancel-2","term":{"paid_until":"2202-12-07T01:00:25.129Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-cancel-2.lu","repository_id":"D73-EPPGATE","statuses":[{}],"registrant":"lu-cancel-2-h","contacts":[{"role":"admin","id":"lu-cancel-2-o"},{"role":"tech","id":"lu-cancel-2-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:25.129Z","expires":"2202-12-07T01:00:25.129Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(32,'dnsLu','domain','lu-reject.lu','D76-EPPGATE','lu-reject',7319034025170,7324992077002,'{"creator":"lu-reject","term":{"paid_until":"2202-12-07T01:00:25.137Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-reject.lu","repository_id":"D76-EPPGATE","statuses":[{}],"registrant":"lu-reject-h","contacts":[{"role":"admin","id":"lu-reject-o"},{"role":"tech","id":"lu-reject-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:25.137Z","expires":"2202-12-07T01:00:25.137Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "object_history" VALUES(33,'dnsLu','domain','lu-waiting.lu','D166-EPPGATE','lu-waiting',7324992070309,7325013601311,'{"creator":"lu-waiting","pending_create":{"price":"10.00","transaction_id":"step-3","registry_transaction_id":"021df1e38341b4ddac7a3f27e1c4f4b5"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-waiting.lu","repository_id":"D166-EPPGATE","statuses":[{"status":"pendingCreate"}],"registrant":"lu-waiting-h","contacts":[{"role":"admin","id":"lu-waiting-o"},{"role":"tech","id":"lu-waiting-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:10.245Z","auth_info":{"password":"Example-Secret-1"}}');
CREATE TABLE object_uses (
    used INTEGER NOT NULL,
    member TEXT NOT NULL,
    by_object INTEGER NOT NULL,
    PRIMARY KEY (used, member, by_object)
) WITHOUT ROWID;
INSERT INTO "object_uses" VALUES(8,'zones',7);
INSERT INTO "object_uses" VALUES(9,'zones',7);
INSERT INTO "object_uses" VALUES(10,'keeper',12);
INSERT INTO "object_uses" VALUES(11,'keeper',12);
INSERT INTO "object_uses" VALUES(21,'domain-modify',22);
INSERT INTO "object_uses" VALUES(30,'ads-end',33);
INSERT INTO "object_uses" VALUES(31,'ads-end',33);
INSERT INTO "object_uses" VALUES(32,'ads-end',33);
INSERT INTO "object_uses" VALUES(34,'ads-running',37);
INSERT INTO "object_uses" VALUES(35,'ads-running',37);
INSERT INTO "object_uses" VALUES(36,'ads-running',37);
INSERT INTO "object_uses" VALUES(52,'lu-cancel-2',66);
INSERT INTO "object_uses" VALUES(52,'lu-delete',57);
INSERT INTO "object_uses" VALUES(52,'lu-modify',54);
INSERT INTO "object_uses" VALUES(52,'lu-move',72);
INSERT INTO "object_uses" VALUES(52,'lu-reject',69);
INSERT INTO "object_uses" VALUES(52,'lu-request-2',63);
INSERT INTO "object_uses" VALUES(52,'lu-restore',60);
INSERT INTO "object_uses" VALUES(52,'lu-waiting',155);
INSERT INTO "object_uses" VALUES(53,'lu-cancel-2',66);
INSERT INTO "object_uses" VALUES(53,'lu-delete',57);
INSERT INTO "object_uses" VALUES(53,'lu-modify',54);
INSERT INTO "object_uses" VALUES(53,'lu-move',72);
INSERT INTO "object_uses" VALUES(53,'lu-reject',69);
INSERT INTO "object_uses" VALUES(53,'lu-request-2',63);
INSERT INTO "object_uses" VALUES(53,'lu-restore',60);
INSERT INTO "object_uses" VALUES(53,'lu-waiting',155);
INSERT INTO "object_uses" VALUES(74,'ads-end',33);
INSERT INTO "object_uses" VALUES(74,'ads-running',37);
INSERT INTO "object_uses" VALUES(75,'ads-end',33);
INSERT INTO "object_uses" VALUES(75,'ads-running',37);
INSERT INTO "object_uses" VALUES(78,'ads-begin',80);
INSERT INTO "object_uses" VALUES(79,'ads-begin',80);
CREATE TABLE objects (
    id INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    repository_id TEXT NOT NULL,
    member TEXT NOT NULL,
    parent TEXT,                -- the domain that a host lies under
    expires INTEGER,
    due INTEGER,                -- when to ask a remote registry what has become of it
    revision INTEGER NOT NULL DEFAULT 0,
    since INTEGER NOT NULL,
    uses TEXT NOT NULL,
    extras TEXT NOT NULL,
    info TEXT NOT NULL
);
INSERT INTO "objects" VALUES(1,'dotShop','contact','keeper','C2-EPPGATE','keeper',NULL,NULL,NULL,0,7289654418964,'[]','{"creator":"keeper","kept":[["contact.language","en"]]}','{"id":"keeper","repository_id":"C2-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-01-01T00:00:18.961Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(2,'dotShop','domain','renewed-unasked.shop','D3-EPPGATE','keeper',NULL,7352726419002,NULL,1,7321190419051,'[]','{"creator":"keeper","term":{"paid_until":"2203-01-01T00:00:19.002Z","charges":[{"grace":"autoRenewPeriod","member":"keeper","amount":"10.00","until":"2202-02-15T00:00:19.002Z"}]}}','{"name":"renewed-unasked.shop","repository_id":"D3-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-01-01T00:00:19.002Z","expires":"2203-01-01T00:00:19.002Z","expiry_day":"2203-01-01","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["autoRenewPeriod"]}');
INSERT INTO "objects" VALUES(3,'dotShop','contact','domain-lapse','C4-EPPGATE','domain-lapse',NULL,NULL,NULL,0,7289654419109,'[]','{"creator":"domain-lapse","kept":[["contact.language","en"]]}','{"id":"domain-lapse","repository_id":"C4-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-01-01T00:00:19.103Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(4,'dotShop','domain','domain-lapse.shop','D5-EPPGATE','domain-lapse',NULL,7352726419145,NULL,2,7321190420093,'[]','{"creator":"domain-lapse","updater":"domain-lapse","statuses":["member-autorenew-disabled"],"term":{"paid_until":"2203-01-01T00:00:19.145Z","charges":[{"grace":"autoRenewPeriod","member":"domain-lapse","amount":"10.00","until":"2202-02-15T00:00:19.145Z"}]}}','{"name":"domain-lapse.shop","repository_id":"D5-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-lapse","sponsor":"gateway","creator":"gateway","created":"2201-01-01T00:00:19.145Z","expires":"2203-01-01T00:00:19.145Z","expiry_day":"2203-01-01","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["autoRenewPeriod"]}');
INSERT INTO "objects" VALUES(5,'dotShop','contact','zones','C6-EPPGATE','zones',NULL,NULL,NULL,0,7319030419398,'[]','{"creator":"zones","kept":[["contact.language","en"]]}','{"id":"zones","repository_id":"C6-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.396Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(6,'dotShop','domain','zones.shop','D7-EPPGATE','zones',NULL,7350566419446,NULL,0,7319030419450,'[]','{"creator":"zones","term":{"charges":[{"grace":"addPeriod","member":"zones","amount":"10.00","until":"2201-12-12T00:00:19.449Z"}]}}','{"name":"zones.shop","repository_id":"D7-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"zones","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.446Z","expires":"2202-12-07T00:00:19.446Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(7,'dotShop','domain','hosted.shop','D8-EPPGATE','zones',NULL,7350566419668,NULL,1,7319030419769,'[8,9]','{"creator":"zones","updater":"zones","kept":[["th.instance","default"],["th.ns.number","auto"],["th.user.name","reader"]],"term":{"paid_until":"2202-12-07T00:00:19.668Z","charges":[{"grace":"addPeriod","member":"zones","amount":"10.00","until":"2201-12-12T00:00:19.668Z"}]}}','{"name":"hosted.shop","repository_id":"D8-EPPGATE","statuses":[{}],"registrant":"zones","name_servers":{"objects":["ns1.eppgate.invalid","ns2.eppgate.invalid"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.668Z","updater":"gateway","updated":"2201-12-07T00:00:19.762Z","expires":"2202-12-07T00:00:19.668Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(8,'dotShop','host','ns1.eppgate.invalid','H9-EPPGATE','(gateway)',NULL,NULL,NULL,0,7319030419769,'[]','{}','{"name":"ns1.eppgate.invalid","repository_id":"H9-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.739Z"}');
INSERT INTO "objects" VALUES(9,'dotShop','host','ns2.eppgate.invalid','H10-EPPGATE','(gateway)',NULL,NULL,NULL,0,7319030419769,'[]','{}','{"name":"ns2.eppgate.invalid","repository_id":"H10-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.749Z"}');
INSERT INTO "objects" VALUES(10,'dotShop','host','keeper.example.net','H11-EPPGATE','keeper',NULL,NULL,NULL,0,7319030419816,'[]','{"creator":"keeper"}','{"name":"keeper.example.net","repository_id":"H11-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.806Z"}');
INSERT INTO "objects" VALUES(11,'dotShop','host','ns.keeper.shop','H13-EPPGATE','keeper','keeper.shop',NULL,NULL,0,7319030419816,'[]','{"creator":"keeper"}','{"name":"ns.keeper.shop","repository_id":"H13-EPPGATE","statuses":[{}],"addresses":["192.0.2.1"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.813Z"}');
INSERT INTO "objects" VALUES(12,'dotShop','domain','keeper.shop','D12-EPPGATE','keeper',NULL,7350566419808,NULL,0,7319030419816,'[10,11]','{"creator":"keeper","kept":[["addon.note","The bookshop"]],"term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:19.815Z"}]}}','{"name":"keeper.shop","repository_id":"D12-EPPGATE","statuses":[{}],"registrant":"keeper","name_servers":{"objects":["keeper.example.net","ns.keeper.shop"]},"subordinate_hosts":["ns.keeper.shop"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.808Z","updater":"gateway","updated":"2201-12-07T00:00:19.815Z","expires":"2202-12-07T00:00:19.808Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(13,'dotShop','domain','redeemable.shop','D14-EPPGATE','keeper',NULL,7350566419842,NULL,1,7324473625569,'[]','{"creator":"keeper","updater":"keeper","term":{"deleted":"2202-02-08T00:00:25.566Z"}}','{"name":"redeemable.shop","repository_id":"D14-EPPGATE","statuses":[{"status":"pendingDelete"},{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.842Z","updater":"gateway","updated":"2202-02-08T00:00:25.565Z","expires":"2202-12-07T00:00:19.842Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["redemptionPeriod"]}');
INSERT INTO "objects" VALUES(14,'dotShop','domain','restored.shop','D15-EPPGATE','keeper',NULL,7382102419873,NULL,2,7324992036694,'[]','{"creator":"keeper","updater":"keeper"}','{"name":"restored.shop","repository_id":"D15-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.873Z","updater":"gateway","updated":"2202-02-14T00:00:36.693Z","expires":"2203-12-07T00:00:19.873Z","expiry_day":"2203-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(15,'dotShop','domain','renewed.shop','D16-EPPGATE','keeper',NULL,7413724819890,NULL,1,7324992036753,'[]','{"creator":"keeper","updater":"keeper","term":{"paid_until":"2204-12-07T00:00:19.89Z","charges":[{"grace":"renewPeriod","member":"keeper","amount":"20.00","until":"2202-02-19T00:00:36.75Z"}]}}','{"name":"renewed.shop","repository_id":"D16-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.89Z","updater":"gateway","updated":"2202-02-14T00:00:36.749Z","expires":"2204-12-07T00:00:19.89Z","expiry_day":"2204-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["renewPeriod"]}');
INSERT INTO "objects" VALUES(16,'dotShop','domain','locked.shop','D17-EPPGATE','keeper',NULL,7350566419910,NULL,1,7319030419966,'[]','{"creator":"keeper","updater":"keeper","statuses":["member-lock","member-hold"],"term":{"paid_until":"2202-12-07T00:00:19.91Z","charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:19.91Z"}]}}','{"name":"locked.shop","repository_id":"D17-EPPGATE","statuses":[{"status":"clientDeleteProhibited"},{"status":"clientHold"},{"status":"clientTransferProhibited"},{"status":"clientUpdateProhibited"},{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.91Z","updater":"gateway","updated":"2201-12-07T00:00:19.965Z","expires":"2202-12-07T00:00:19.91Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(17,'dotShop','domain','xn--bcher-kva.shop','D18-EPPGATE','keeper',NULL,7350566419937,NULL,0,7319030419941,'[]','{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:19.938Z"}]}}','{"name":"xn--bcher-kva.shop","repository_id":"D18-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:19.937Z","expires":"2202-12-07T00:00:19.937Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(18,'dotCam','contact','C-LFFREDJAEABO5M','C19-EPPGATE','keeper',NULL,NULL,NULL,0,7319030420033,'[]','{"creator":"keeper","kept":[["contact.language","en"]]}','{"id":"C-LFFREDJAEABO5M","repository_id":"C19-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.002Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(19,'dotCam','domain','keeper.cam','D20-EPPGATE','keeper',NULL,7350566420022,NULL,0,7319030420033,'[]','{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2201-12-12T00:00:20.023Z"}]}}','{"name":"keeper.cam","repository_id":"D20-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"C-LFFREDJAEABO5M","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.022Z","expires":"2202-12-07T00:00:20.022Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(20,'dotShop','contact','domain-modify','C21-EPPGATE','domain-modify',NULL,NULL,NULL,0,7319030420163,'[]','{"creator":"domain-modify","kept":[["contact.language","en"]]}','{"id":"domain-modify","repository_id":"C21-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.157Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(21,'dotShop','host','old.example.net','H22-EPPGATE','domain-modify',NULL,NULL,NULL,0,7319030420212,'[]','{"creator":"domain-modify"}','{"name":"old.example.net","repository_id":"H22-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.21Z"}');
INSERT INTO "objects" VALUES(22,'dotShop','domain','domain-modify.shop','D23-EPPGATE','domain-modify',NULL,7350566420211,NULL,0,7319030420212,'[21]','{"creator":"domain-modify","term":{"charges":[{"grace":"addPeriod","member":"domain-modify","amount":"10.00","until":"2201-12-12T00:00:20.211Z"}]}}','{"name":"domain-modify.shop","repository_id":"D23-EPPGATE","statuses":[{}],"registrant":"domain-modify","name_servers":{"objects":["old.example.net"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.211Z","expires":"2202-12-07T00:00:20.211Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(23,'dotShop','contact','heir','C24-EPPGATE','domain-modify',NULL,NULL,NULL,0,7319030420241,'[]','{"creator":"domain-modify","kept":[["contact.language","en"]]}','{"id":"heir","repository_id":"C24-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.234Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(24,'dotShop','contact','domain-renew','C25-EPPGATE','domain-renew',NULL,NULL,NULL,0,7319030420371,'[]','{"creator":"domain-renew","kept":[["contact.language","en"]]}','{"id":"domain-renew","repository_id":"C25-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.366Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(25,'dotShop','domain','domain-renew.shop','D26-EPPGATE','domain-renew',NULL,7350566420415,NULL,0,7319030420418,'[]','{"creator":"domain-renew","term":{"charges":[{"grace":"addPeriod","member":"domain-renew","amount":"10.00","until":"2201-12-12T00:00:20.416Z"}]}}','{"name":"domain-renew.shop","repository_id":"D26-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-renew","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.415Z","expires":"2202-12-07T00:00:20.415Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(26,'dotShop','contact','domain-delete','C27-EPPGATE','domain-delete',NULL,NULL,NULL,0,7319030420490,'[]','{"creator":"domain-delete","kept":[["contact.language","en"]]}','{"id":"domain-delete","repository_id":"C27-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.489Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(27,'dotShop','domain','domain-delete.shop','D28-EPPGATE','domain-delete',NULL,7350566420515,NULL,0,7319030420517,'[]','{"creator":"domain-delete","term":{"charges":[{"grace":"addPeriod","member":"domain-delete","amount":"10.00","until":"2201-12-12T00:00:20.516Z"}]}}','{"name":"domain-delete.shop","repository_id":"D28-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-delete","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.515Z","expires":"2202-12-07T00:00:20.515Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(28,'dotShop','contact','domain-restore','C29-EPPGATE','domain-restore',NULL,NULL,NULL,0,7319030420575,'[]','{"creator":"domain-restore","kept":[["contact.language","en"]]}','{"id":"domain-restore","repository_id":"C29-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.574Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(29,'dotShop','domain','domain-restore.shop','D30-EPPGATE','domain-restore',NULL,7350566420587,NULL,1,7324992039711,'[]','{"creator":"domain-restore","updater":"domain-restore","term":{"deleted":"2202-02-14T00:00:39.71Z"}}','{"name":"domain-restore.shop","repository_id":"D30-EPPGATE","statuses":[{"status":"pendingDelete"},{"status":"inactive"}],"registrant":"domain-restore","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.587Z","updater":"gateway","updated":"2202-02-14T00:00:39.71Z","expires":"2202-12-07T00:00:20.587Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["redemptionPeriod"]}');
INSERT INTO "objects" VALUES(30,'dotShop','contact','ads-end','C31-EPPGATE','ads-end',NULL,NULL,NULL,0,7319030420656,'[]','{"creator":"ads-end","kept":[["contact.language","en"]]}','{"id":"ads-end","repository_id":"C31-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.655Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(31,'dotShop','host','ads-end.example.net','H32-EPPGATE','ads-end',NULL,NULL,NULL,0,7319030420693,'[]','{"creator":"ads-end"}','{"name":"ads-end.example.net","repository_id":"H32-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.682Z"}');
INSERT INTO "objects" VALUES(32,'dotShop','host','ns.ads-end.shop','H34-EPPGATE','ads-end','ads-end.shop',NULL,NULL,0,7319030420693,'[]','{"creator":"ads-end"}','{"name":"ns.ads-end.shop","repository_id":"H34-EPPGATE","statuses":[{}],"addresses":["192.0.2.1"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.689Z"}');
INSERT INTO "objects" VALUES(33,'dotShop','domain','ads-end.shop','D33-EPPGATE','ads-end',NULL,7350566420685,NULL,2,7319203220842,'[74,75,30,31,32]','{"creator":"ads-end","updater":"ads-end","statuses":["advertising"],"term":{"paid_until":"2202-12-07T00:00:20.685Z","charges":[{"grace":"addPeriod","member":"ads-end","amount":"10.00","until":"2201-12-12T00:00:20.691Z"}]},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2201-12-07T00:00:20.724Z","parking":"2201-12-09T00:00:20.724Z","stop":null,"loan":{"original":{"name_servers":["ads-end.example.net","ns.ads-end.shop"],"registrant":"ads-end","contacts":[],"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}},"host_ids":["H32-EPPGATE","H34-EPPGATE"],"stand_in":"C-CDG4FWBHHMEL9F"},"is_delayed":false}}','{"name":"ads-end.shop","repository_id":"D33-EPPGATE","statuses":[{"status":"clientTransferProhibited"}],"registrant":"C-CDG4FWBHHMEL9F","name_servers":{"objects":["ns1.parking.example","ns2.parking.example"]},"subordinate_hosts":["ns.ads-end.shop"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.685Z","updater":"gateway","updated":"2201-12-09T00:00:20.833Z","expires":"2202-12-07T00:00:20.685Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(34,'dotShop','contact','ads-running','C35-EPPGATE','ads-running',NULL,NULL,NULL,0,7319030420824,'[]','{"creator":"ads-running","kept":[["contact.language","en"]]}','{"id":"ads-running","repository_id":"C35-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.82Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(35,'dotShop','host','ads-running.example.net','H36-EPPGATE','ads-running',NULL,NULL,NULL,0,7319030420852,'[]','{"creator":"ads-running"}','{"name":"ads-running.example.net","repository_id":"H36-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.837Z"}');
INSERT INTO "objects" VALUES(36,'dotShop','host','ns.ads-running.shop','H38-EPPGATE','ads-running','ads-running.shop',NULL,NULL,0,7319030420852,'[]','{"creator":"ads-running"}','{"name":"ns.ads-running.shop","repository_id":"H38-EPPGATE","statuses":[{}],"addresses":["192.0.2.1"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.845Z"}');
INSERT INTO "objects" VALUES(37,'dotShop','domain','ads-running.shop','D37-EPPGATE','ads-running',NULL,7350566420842,NULL,2,7319203221918,'[74,75,34,35,36]','{"creator":"ads-running","updater":"ads-running","statuses":["advertising"],"term":{"paid_until":"2202-12-07T00:00:20.842Z","charges":[{"grace":"addPeriod","member":"ads-running","amount":"10.00","until":"2201-12-12T00:00:20.85Z"}]},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2201-12-07T00:00:20.879Z","parking":"2201-12-09T00:00:20.879Z","stop":"2202-03-01T00:00:00Z","loan":{"original":{"name_servers":["ads-running.example.net","ns.ads-running.shop"],"registrant":"ads-running","contacts":[],"dnssec":{}},"host_ids":["H36-EPPGATE","H38-EPPGATE"],"stand_in":"C-77HMWAOL4IULFA"},"is_delayed":false}}','{"name":"ads-running.shop","repository_id":"D37-EPPGATE","statuses":[{"status":"clientTransferProhibited"}],"registrant":"C-77HMWAOL4IULFA","name_servers":{"objects":["ns1.parking.example","ns2.parking.example"]},"subordinate_hosts":["ns.ads-running.shop"],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:20.842Z","updater":"gateway","updated":"2201-12-09T00:00:21.907Z","expires":"2202-12-07T00:00:20.842Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(38,'dotShop','contact','domain-reject','C45-EPPGATE','domain-reject',NULL,NULL,NULL,0,7319030421137,'[]','{"creator":"domain-reject","kept":[["contact.language","en"]]}','{"id":"domain-reject","repository_id":"C45-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.134Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(39,'dotShop','domain','domain-reject.shop','D46-EPPGATE','domain-reject',NULL,7350566421155,NULL,0,7319030421156,'[]','{"creator":"domain-reject","term":{"charges":[{"grace":"addPeriod","member":"domain-reject","amount":"10.00","until":"2201-12-12T00:00:21.155Z"}]}}','{"name":"domain-reject.shop","repository_id":"D46-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-reject","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.155Z","expires":"2202-12-07T00:00:21.155Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(40,'dotShop','contact','domain-move','C47-EPPGATE','domain-move',NULL,NULL,NULL,0,7319030421583,'[]','{"creator":"domain-move","kept":[["contact.language","en"]]}','{"id":"domain-move","repository_id":"C47-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.578Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(41,'dotShop','domain','domain-move.shop','D48-EPPGATE','domain-move',NULL,7350566421611,NULL,1,7324473625940,'[]','{"creator":"domain-move","is_pending_transfer":true,"term":{"charges":[{"grace":"addPeriod","member":"domain-move","amount":"10.00","until":"2201-12-12T00:00:21.611Z"}]}}','{"name":"domain-move.shop","repository_id":"D48-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-move","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.611Z","expires":"2202-12-07T00:00:21.611Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(42,'dotShop','contact','domain-repel','C49-EPPGATE','domain-repel',NULL,NULL,NULL,0,7319030421692,'[]','{"creator":"domain-repel","kept":[["contact.language","en"]]}','{"id":"domain-repel","repository_id":"C49-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.69Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(43,'dotShop','domain','domain-repel.shop','D50-EPPGATE','domain-repel',NULL,7350566421721,NULL,1,7324992045513,'[]','{"creator":"domain-repel","is_pending_transfer":true,"term":{"charges":[{"grace":"addPeriod","member":"domain-repel","amount":"10.00","until":"2201-12-12T00:00:21.722Z"}]}}','{"name":"domain-repel.shop","repository_id":"D50-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-repel","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.721Z","expires":"2202-12-07T00:00:21.721Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(44,'dotShop','contact','email-reject','C51-EPPGATE','email-reject',NULL,NULL,NULL,0,7319030421793,'[]','{"creator":"email-reject","kept":[["contact.language","en"]]}','{"id":"email-reject","repository_id":"C51-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.79Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(45,'dotShop','email','post@email-reject-mail.shop','E52-EPPGATE','email-reject','@email-reject-mail.shop',7350566421815,NULL,0,7319030421825,'[]','{"creator":"email-reject","term":{"charges":[{"grace":"addPeriod","member":"email-reject","amount":"10.00","until":"2201-12-12T00:00:21.821Z"}]}}','{"name":"post@email-reject-mail.shop","repository_id":"E52-EPPGATE","statuses":[{}],"registrant":"email-reject","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.815Z","expires":"2202-12-07T00:00:21.815Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(46,'dotShop','contact','email-move','C53-EPPGATE','email-move',NULL,NULL,NULL,0,7319030422361,'[]','{"creator":"email-move","kept":[["contact.language","en"]]}','{"id":"email-move","repository_id":"C53-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.358Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(47,'dotShop','email','post@email-move-mail.shop','E54-EPPGATE','email-move','@email-move-mail.shop',7350566422412,NULL,1,7324473626031,'[]','{"creator":"email-move","is_pending_transfer":true,"term":{"charges":[{"grace":"addPeriod","member":"email-move","amount":"10.00","until":"2201-12-12T00:00:22.417Z"}]}}','{"name":"post@email-move-mail.shop","repository_id":"E54-EPPGATE","statuses":[{}],"registrant":"email-move","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.412Z","expires":"2202-12-07T00:00:22.412Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(48,'dotShop','contact','email-repel','C55-EPPGATE','email-repel',NULL,NULL,NULL,0,7319030422593,'[]','{"creator":"email-repel","kept":[["contact.language","en"]]}','{"id":"email-repel","repository_id":"C55-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.59Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(49,'dotShop','email','post@email-repel-mail.shop','E56-EPPGATE','email-repel','@email-repel-mail.shop',7350566422629,NULL,1,7324992048325,'[]','{"creator":"email-repel","is_pending_transfer":true,"term":{"charges":[{"grace":"addPeriod","member":"email-repel","amount":"10.00","until":"2201-12-12T00:00:22.632Z"}]}}','{"name":"post@email-repel-mail.shop","repository_id":"E56-EPPGATE","statuses":[{}],"registrant":"email-repel","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.629Z","expires":"2202-12-07T00:00:22.629Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(50,'dnsLu','contact','lu-modify-h','C57-EPPGATE','lu-modify',NULL,NULL,NULL,0,7319030422797,'[]','{"creator":"lu-modify","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-modify-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-modify-h","repository_id":"C57-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.784Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(51,'dnsLu','contact','lu-modify-o','C58-EPPGATE','lu-modify',NULL,NULL,NULL,0,7319030422859,'[]','{"creator":"lu-modify","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-modify-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-modify-o","repository_id":"C58-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.853Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(52,'dnsLu','host','a.dns.example','H59-EPPGATE','lu-modify',NULL,NULL,NULL,0,7319030422930,'[]','{"creator":"lu-modify"}','{"name":"a.dns.example","repository_id":"H59-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.898Z"}');
INSERT INTO "objects" VALUES(53,'dnsLu','host','b.dns.example','H60-EPPGATE','lu-modify',NULL,NULL,NULL,0,7319030422930,'[]','{"creator":"lu-modify"}','{"name":"b.dns.example","repository_id":"H60-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.91Z"}');
INSERT INTO "objects" VALUES(54,'dnsLu','domain','lu-modify.lu','D61-EPPGATE','lu-modify',NULL,7350570022937,NULL,1,7319034022969,'[52,53]','{"creator":"lu-modify","term":{"paid_until":"2202-12-07T01:00:22.937Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-modify.lu","repository_id":"D61-EPPGATE","statuses":[{}],"registrant":"lu-modify-h","contacts":[{"role":"admin","id":"lu-modify-o"},{"role":"tech","id":"lu-modify-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:22.937Z","expires":"2202-12-07T01:00:22.937Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(55,'dnsLu','contact','lu-delete-h','C62-EPPGATE','lu-delete',NULL,NULL,NULL,0,7319030423097,'[]','{"creator":"lu-delete","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-delete-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-delete-h","repository_id":"C62-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.093Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(56,'dnsLu','contact','lu-delete-o','C63-EPPGATE','lu-delete',NULL,NULL,NULL,0,7319030423146,'[]','{"creator":"lu-delete","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-delete-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-delete-o","repository_id":"C63-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.141Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(57,'dnsLu','domain','lu-delete.lu','D64-EPPGATE','lu-delete',NULL,7350570024003,NULL,1,7319034024063,'[52,53]','{"creator":"lu-delete","term":{"paid_until":"2202-12-07T01:00:24.003Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-delete.lu","repository_id":"D64-EPPGATE","statuses":[{}],"registrant":"lu-delete-h","contacts":[{"role":"admin","id":"lu-delete-o"},{"role":"tech","id":"lu-delete-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:24.003Z","expires":"2202-12-07T01:00:24.003Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(58,'dnsLu','contact','lu-restore-h','C65-EPPGATE','lu-restore',NULL,NULL,NULL,0,7319030423289,'[]','{"creator":"lu-restore","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-restore-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-restore-h","repository_id":"C65-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.283Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(59,'dnsLu','contact','lu-restore-o','C66-EPPGATE','lu-restore',NULL,NULL,NULL,0,7319030423333,'[]','{"creator":"lu-restore","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-restore-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-restore-o","repository_id":"C66-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.323Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(60,'dnsLu','domain','lu-restore.lu','D67-EPPGATE','lu-restore',NULL,7350570024010,NULL,2,7324992071081,'[52,53]','{"creator":"lu-restore","updater":"lu-restore","term":{"deleted":"2202-02-14T00:01:11.078Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-restore.lu","repository_id":"D67-EPPGATE","statuses":[{"status":"pendingDelete"}],"registrant":"lu-restore-h","contacts":[{"role":"admin","id":"lu-restore-o"},{"role":"tech","id":"lu-restore-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:24.01Z","updater":"gateway","updated":"2202-02-14T00:01:11.077Z","expires":"2202-12-07T01:00:24.01Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(61,'dnsLu','contact','lu-request-2-h','C68-EPPGATE','lu-request-2',NULL,NULL,NULL,0,7319030423825,'[]','{"creator":"lu-request-2","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-request-2-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-request-2-h","repository_id":"C68-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.819Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(62,'dnsLu','contact','lu-request-2-o','C69-EPPGATE','lu-request-2',NULL,NULL,NULL,0,7319030423861,'[]','{"creator":"lu-request-2","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-request-2-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-request-2-o","repository_id":"C69-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:23.855Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(63,'dnsLu','domain','lu-request-2.lu','D70-EPPGATE','lu-request-2',NULL,7350570024010,NULL,1,7319034024103,'[52,53]','{"creator":"lu-request-2","term":{"paid_until":"2202-12-07T01:00:24.01Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-request-2.lu","repository_id":"D70-EPPGATE","statuses":[{}],"registrant":"lu-request-2-h","contacts":[{"role":"admin","id":"lu-request-2-o"},{"role":"tech","id":"lu-request-2-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:24.01Z","expires":"2202-12-07T01:00:24.01Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(64,'dnsLu','contact','lu-cancel-2-h','C71-EPPGATE','lu-cancel-2',NULL,NULL,NULL,0,7319030424325,'[]','{"creator":"lu-cancel-2","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-cancel-2-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-cancel-2-h","repository_id":"C71-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.319Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(65,'dnsLu','contact','lu-cancel-2-o','C72-EPPGATE','lu-cancel-2',NULL,NULL,NULL,0,7319030424354,'[]','{"creator":"lu-cancel-2","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-cancel-2-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-cancel-2-o","repository_id":"C72-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.347Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(66,'dnsLu','domain','lu-cancel-2.lu','D73-EPPGATE','lu-cancel-2',NULL,7350570025129,NULL,2,7324992073895,'[52,53]','{"creator":"lu-cancel-2","is_pending_transfer":true,"term":{"paid_until":"2202-12-07T01:00:25.129Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-cancel-2.lu","repository_id":"D73-EPPGATE","statuses":[{}],"registrant":"lu-cancel-2-h","contacts":[{"role":"admin","id":"lu-cancel-2-o"},{"role":"tech","id":"lu-cancel-2-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:25.129Z","expires":"2202-12-07T01:00:25.129Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(67,'dnsLu','contact','lu-reject-h','C74-EPPGATE','lu-reject',NULL,NULL,NULL,0,7319030424499,'[]','{"creator":"lu-reject","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-reject-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-reject-h","repository_id":"C74-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.497Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(68,'dnsLu','contact','lu-reject-o','C75-EPPGATE','lu-reject',NULL,NULL,NULL,0,7319030424531,'[]','{"creator":"lu-reject","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-reject-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-reject-o","repository_id":"C75-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.523Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(69,'dnsLu','domain','lu-reject.lu','D76-EPPGATE','lu-reject',NULL,7350570025137,NULL,2,7324992077002,'[52,53]','{"creator":"lu-reject","is_pending_transfer":true,"term":{"paid_until":"2202-12-07T01:00:25.137Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-reject.lu","repository_id":"D76-EPPGATE","statuses":[{}],"registrant":"lu-reject-h","contacts":[{"role":"admin","id":"lu-reject-o"},{"role":"tech","id":"lu-reject-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:25.137Z","expires":"2202-12-07T01:00:25.137Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(70,'dnsLu','contact','lu-move-h','C77-EPPGATE','lu-move',NULL,NULL,NULL,0,7319030424707,'[]','{"creator":"lu-move","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-move-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-move-h","repository_id":"C77-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.705Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(71,'dnsLu','contact','lu-move-o','C78-EPPGATE','lu-move',NULL,NULL,NULL,0,7319030424744,'[]','{"creator":"lu-move","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-move-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-move-o","repository_id":"C78-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:24.741Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(72,'dnsLu','domain','lu-move.lu','D79-EPPGATE','lu-move',NULL,7350570025138,NULL,3,7324473626420,'[52,53]','{"creator":"lu-move","updater":"lu-move","statuses":["member-hold"],"is_pending_transfer":true,"term":{"paid_until":"2202-12-07T01:00:25.138Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-move.lu","repository_id":"D79-EPPGATE","statuses":[{"status":"clientHold"}],"registrant":"lu-move-h","contacts":[{"role":"admin","id":"lu-move-o"},{"role":"tech","id":"lu-move-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2201-12-07T01:00:25.138Z","updater":"gateway","updated":"2202-02-08T00:00:26.419Z","expires":"2202-12-07T01:00:25.138Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(73,'dotShop','contact','C-CDG4FWBHHMEL9F','C82-EPPGATE','(gateway)',NULL,NULL,NULL,0,7319203220842,'[]','{}','{"id":"C-CDG4FWBHHMEL9F","repository_id":"C82-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Domain Parking","address":{"streets":["1 Example Street"],"city":"Example City","country_code":"US"}}],"email":"parking@example.net","sponsor":"gateway","creator":"gateway","created":"2201-12-09T00:00:20.828Z","auth_info":{"password":"zTvg2BcjyAmX@r@3"}}');
INSERT INTO "objects" VALUES(74,'dotShop','host','ns1.parking.example','H80-EPPGATE','(gateway)',NULL,NULL,NULL,0,7319203220842,'[]','{}','{"name":"ns1.parking.example","repository_id":"H80-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-09T00:00:20.812Z"}');
INSERT INTO "objects" VALUES(75,'dotShop','host','ns2.parking.example','H81-EPPGATE','(gateway)',NULL,NULL,NULL,0,7319203220842,'[]','{}','{"name":"ns2.parking.example","repository_id":"H81-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2201-12-09T00:00:20.827Z"}');
INSERT INTO "objects" VALUES(76,'dotShop','contact','C-77HMWAOL4IULFA','C83-EPPGATE','(gateway)',NULL,NULL,NULL,0,7319203221918,'[]','{}','{"id":"C-77HMWAOL4IULFA","repository_id":"C83-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Domain Parking","address":{"streets":["1 Example Street"],"city":"Example City","country_code":"US"}}],"email":"parking@example.net","sponsor":"gateway","creator":"gateway","created":"2201-12-09T00:00:21.905Z","auth_info":{"password":"3cHpDVljI12E:w:9"}}');
INSERT INTO "objects" VALUES(77,'dotShop','contact','ads-begin','C84-EPPGATE','ads-begin',NULL,NULL,NULL,0,7324473625767,'[]','{"creator":"ads-begin","kept":[["contact.language","en"]]}','{"id":"ads-begin","repository_id":"C84-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-08T00:00:25.765Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(78,'dotShop','host','ads-begin.example.net','H85-EPPGATE','ads-begin',NULL,NULL,NULL,0,7324473625810,'[]','{"creator":"ads-begin"}','{"name":"ads-begin.example.net","repository_id":"H85-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2202-02-08T00:00:25.798Z"}');
INSERT INTO "objects" VALUES(79,'dotShop','host','ns.ads-begin.shop','H87-EPPGATE','ads-begin','ads-begin.shop',NULL,NULL,0,7324473625810,'[]','{"creator":"ads-begin"}','{"name":"ns.ads-begin.shop","repository_id":"H87-EPPGATE","statuses":[{}],"addresses":["192.0.2.1"],"sponsor":"gateway","creator":"gateway","created":"2202-02-08T00:00:25.8Z"}');
INSERT INTO "objects" VALUES(80,'dotShop','domain','ads-begin.shop','D86-EPPGATE','ads-begin',NULL,7356009625799,NULL,1,7324473625841,'[78,79]','{"creator":"ads-begin","updater":"ads-begin","statuses":["advertising-hold"],"term":{"paid_until":"2203-02-08T00:00:25.799Z","charges":[{"grace":"addPeriod","member":"ads-begin","amount":"10.00","until":"2202-02-13T00:00:25.809Z"}]},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2202-02-08T00:00:25.834Z","parking":"2202-02-10T00:00:25.834Z","stop":null,"loan":null,"is_delayed":false}}','{"name":"ads-begin.shop","repository_id":"D86-EPPGATE","statuses":[{"status":"clientHold"},{"status":"clientTransferProhibited"}],"registrant":"ads-begin","name_servers":{"objects":["ads-begin.example.net","ns.ads-begin.shop"]},"subordinate_hosts":["ns.ads-begin.shop"],"sponsor":"gateway","creator":"gateway","created":"2202-02-08T00:00:25.799Z","updater":"gateway","updated":"2202-02-08T00:00:25.837Z","expires":"2203-02-08T00:00:25.799Z","expiry_day":"2203-02-08","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(81,'dnsLu','contact','lu-move-2-h','C88-EPPGATE','lu-move-2',NULL,NULL,NULL,0,7324473626317,'[]','{"creator":"lu-move-2","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-move-2-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-move-2-h","repository_id":"C88-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-08T00:00:26.313Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(82,'dnsLu','contact','lu-move-2-o','C89-EPPGATE','lu-move-2',NULL,NULL,NULL,0,7324473626351,'[]','{"creator":"lu-move-2","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-move-2-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-move-2-o","repository_id":"C89-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-08T00:00:26.349Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(83,'dotShop','contact','contact-modify','C90-EPPGATE','contact-modify',NULL,NULL,NULL,0,7324992032045,'[]','{"creator":"contact-modify","kept":[["contact.language","en"]]}','{"id":"contact-modify","repository_id":"C90-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:32.041Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(84,'dotShop','contact','contact-lock','C91-EPPGATE','contact-lock',NULL,NULL,NULL,0,7324992032341,'[]','{"creator":"contact-lock","kept":[["contact.language","en"]]}','{"id":"contact-lock","repository_id":"C91-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:32.308Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(85,'dotShop','contact','contact-delete','C92-EPPGATE','contact-delete',NULL,NULL,NULL,0,7324992032608,'[]','{"creator":"contact-delete","kept":[["contact.language","en"]]}','{"id":"contact-delete","repository_id":"C92-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:32.591Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(86,'dotShop','contact','contact-copy','C93-EPPGATE','contact-copy',NULL,NULL,NULL,0,7324992032857,'[]','{"creator":"contact-copy","kept":[["contact.language","en"]]}','{"id":"contact-copy","repository_id":"C93-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:32.851Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(87,'dotShop','contact','contact-follow','C94-EPPGATE','contact-follow',NULL,NULL,NULL,1,7324992033365,'[]','{"creator":"contact-follow","updater":"contact-follow","kept":[["contact.language","en"]]}','{"id":"contact-follow","repository_id":"C94-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Sam","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:33.119Z","updater":"gateway","updated":"2202-02-14T00:00:33.351Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(88,'dotCam','contact','C-N0F8YY903ZGN9X','C95-EPPGATE','contact-follow',NULL,NULL,NULL,0,7324992033251,'[]','{"creator":"contact-follow","kept":[["contact.language","en"]]}','{"id":"C-N0F8YY903ZGN9X","repository_id":"C95-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:33.214Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(89,'dotShop','contact','host-new','C96-EPPGATE','host-new',NULL,NULL,NULL,0,7324992033547,'[]','{"creator":"host-new","kept":[["contact.language","en"]]}','{"id":"host-new","repository_id":"C96-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:33.545Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(90,'dotShop','domain','host-new.shop','D97-EPPGATE','host-new',NULL,7356528033637,NULL,0,7324992033641,'[]','{"creator":"host-new","term":{"charges":[{"grace":"addPeriod","member":"host-new","amount":"10.00","until":"2202-02-19T00:00:33.638Z"}]}}','{"name":"host-new.shop","repository_id":"D97-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"host-new","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:33.637Z","expires":"2203-02-14T00:00:33.637Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(91,'dotShop','contact','host-modify','C98-EPPGATE','host-modify',NULL,NULL,NULL,0,7324992034010,'[]','{"creator":"host-modify","kept":[["contact.language","en"]]}','{"id":"host-modify","repository_id":"C98-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:34.005Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(92,'dotShop','domain','host-modify.shop','D99-EPPGATE','host-modify',NULL,7356528034113,NULL,0,7324992034153,'[]','{"creator":"host-modify","term":{"charges":[{"grace":"addPeriod","member":"host-modify","amount":"10.00","until":"2202-02-19T00:00:34.116Z"}]}}','{"name":"host-modify.shop","repository_id":"D99-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"host-modify","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:34.113Z","expires":"2203-02-14T00:00:34.113Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(93,'dotShop','host','ns.host-modify.shop','H100-EPPGATE','host-modify','host-modify.shop',NULL,NULL,0,7324992034255,'[]','{"creator":"host-modify"}','{"name":"ns.host-modify.shop","repository_id":"H100-EPPGATE","statuses":[{}],"addresses":["192.0.2.1"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:34.229Z"}');
INSERT INTO "objects" VALUES(94,'dotShop','host','host-lock.example.net','H101-EPPGATE','host-lock',NULL,NULL,NULL,0,7324992034731,'[]','{"creator":"host-lock"}','{"name":"host-lock.example.net","repository_id":"H101-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:34.717Z"}');
INSERT INTO "objects" VALUES(95,'dotShop','host','host-delete.example.net','H102-EPPGATE','host-delete',NULL,NULL,NULL,0,7324992035043,'[]','{"creator":"host-delete"}','{"name":"host-delete.example.net","repository_id":"H102-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:35.041Z"}');
INSERT INTO "objects" VALUES(96,'dotShop','contact','composite','C103-EPPGATE','composite',NULL,NULL,NULL,0,7324992035428,'[]','{"creator":"composite","kept":[["contact.language","en"]]}','{"id":"composite","repository_id":"C103-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:35.427Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(97,'dotShop','host','composite.example.net','H104-EPPGATE','composite',NULL,NULL,NULL,0,7324992035523,'[]','{"creator":"composite"}','{"name":"composite.example.net","repository_id":"H104-EPPGATE","statuses":[{}],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:35.521Z"}');
INSERT INTO "objects" VALUES(98,'dotShop','contact','mail','C105-EPPGATE','mail',NULL,NULL,NULL,0,7324992035827,'[]','{"creator":"mail","kept":[["contact.language","en"]]}','{"id":"mail","repository_id":"C105-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:35.813Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(99,'dotShop','domain','mail.shop','D106-EPPGATE','mail',NULL,7356528036001,NULL,0,7324992036039,'[]','{"creator":"mail","term":{"charges":[{"grace":"addPeriod","member":"mail","amount":"10.00","until":"2202-02-19T00:00:36.031Z"}]}}','{"name":"mail.shop","repository_id":"D106-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"mail","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:36.001Z","expires":"2203-02-14T00:00:36.001Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(100,'dotShop','domain','fresh.shop','D107-EPPGATE','keeper',NULL,7356528036841,NULL,0,7324992036857,'[]','{"creator":"keeper","term":{"charges":[{"grace":"addPeriod","member":"keeper","amount":"10.00","until":"2202-02-19T00:00:36.843Z"}]}}','{"name":"fresh.shop","repository_id":"D107-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"keeper","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:36.841Z","expires":"2203-02-14T00:00:36.841Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(101,'dotShop','contact','domain-new','C108-EPPGATE','domain-new',NULL,NULL,NULL,0,7324992037411,'[]','{"creator":"domain-new","kept":[["contact.language","en"]]}','{"id":"domain-new","repository_id":"C108-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:37.41Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(102,'dotShop','contact','domain-copy','C109-EPPGATE','domain-copy',NULL,NULL,NULL,0,7324992037801,'[]','{"creator":"domain-copy","kept":[["contact.language","en"]]}','{"id":"domain-copy","repository_id":"C109-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:37.789Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(103,'dotShop','contact','domain-lock','C110-EPPGATE','domain-lock',NULL,NULL,NULL,0,7324992038333,'[]','{"creator":"domain-lock","kept":[["contact.language","en"]]}','{"id":"domain-lock","repository_id":"C110-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:38.31Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(104,'dotShop','domain','domain-lock.shop','D111-EPPGATE','domain-lock',NULL,7356528038434,NULL,0,7324992038457,'[]','{"creator":"domain-lock","term":{"charges":[{"grace":"addPeriod","member":"domain-lock","amount":"10.00","until":"2202-02-19T00:00:38.445Z"}]}}','{"name":"domain-lock.shop","repository_id":"D111-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-lock","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:38.434Z","expires":"2203-02-14T00:00:38.434Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(105,'dotShop','contact','domain-refund','C112-EPPGATE','domain-refund',NULL,NULL,NULL,0,7324992039441,'[]','{"creator":"domain-refund","kept":[["contact.language","en"]]}','{"id":"domain-refund","repository_id":"C112-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:39.429Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(106,'dotShop','domain','domain-refund.shop','D113-EPPGATE','domain-refund',NULL,7356528039504,NULL,0,7324992039529,'[]','{"creator":"domain-refund","term":{"charges":[{"grace":"addPeriod","member":"domain-refund","amount":"10.00","until":"2202-02-19T00:00:39.509Z"}]}}','{"name":"domain-refund.shop","repository_id":"D113-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-refund","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:39.504Z","expires":"2203-02-14T00:00:39.504Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(107,'dotShop','contact','ads-order','C114-EPPGATE','ads-order',NULL,NULL,NULL,0,7324992039925,'[]','{"creator":"ads-order","kept":[["contact.language","en"]]}','{"id":"ads-order","repository_id":"C114-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:39.911Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(108,'dotShop','domain','ads-order.shop','D115-EPPGATE','ads-order',NULL,7356528040017,NULL,0,7324992040033,'[]','{"creator":"ads-order","term":{"charges":[{"grace":"addPeriod","member":"ads-order","amount":"10.00","until":"2202-02-19T00:00:40.027Z"}]}}','{"name":"ads-order.shop","repository_id":"D115-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"ads-order","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:40.017Z","expires":"2203-02-14T00:00:40.017Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(109,'dotShop','contact','C-6CCQKRAJSHO7QC','C116-EPPGATE','in-delegate',NULL,NULL,NULL,0,7324992043047,'[]','{"creator":"in-delegate"}','{"id":"C-6CCQKRAJSHO7QC","repository_id":"C116-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:42.99Z","auth_info":{"password":"yDDajdb8QkLD.a:2"}}');
INSERT INTO "objects" VALUES(110,'dotShop','domain','in-delegate.shop','D42-EPPGATE','in-delegate',NULL,7382102420998,NULL,0,7324992043047,'[]','{"updater":"in-delegate","term":{"paid_until":"2203-12-07T00:00:20.998Z","charges":[{"grace":"transferPeriod","member":"in-delegate","amount":"10.00","until":"2202-02-19T00:00:43.046Z"}]}}','{"name":"in-delegate.shop","repository_id":"D42-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"C-6CCQKRAJSHO7QC","sponsor":"gateway","creator":"outsider","created":"2201-12-07T00:00:20.998Z","updater":"gateway","updated":"2202-02-14T00:00:43.037Z","expires":"2203-12-07T00:00:20.998Z","expiry_day":"2203-12-07","transferred":"2202-02-14T00:00:42.647Z","auth_info":{"password":"VqPzbhLNj6eQ:p:7"},"grace_statuses":["transferPeriod"]}');
INSERT INTO "objects" VALUES(111,'dotShop','contact','watch-report','C117-EPPGATE','watch-report',NULL,NULL,NULL,0,7324992049481,'[]','{"creator":"watch-report","kept":[["contact.language","en"]]}','{"id":"watch-report","repository_id":"C117-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:49.461Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(112,'dotShop','watch','W118-EPPGATE','W118-EPPGATE','watch-report',NULL,7356528049645,NULL,0,7324992049669,'[]','{"creator":"watch-report","term":{"charges":[{"grace":"addPeriod","member":"watch-report","amount":"10.00","until":"2202-02-19T00:00:49.666Z"}]}}','{"name":"watch-report","repository_id":"W118-EPPGATE","statuses":[{}],"registrant":"watch-report","report":{"address":"alex@example.com","frequency":"weekly"},"report_every":1,"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:49.645Z","expires":"2203-02-14T00:00:49.645Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(113,'dotShop','domain','watch-report.shop','D119-EPPGATE','watch-report',NULL,7356528049779,NULL,0,7324992049797,'[]','{"creator":"watch-report","term":{"charges":[{"grace":"addPeriod","member":"watch-report","amount":"10.00","until":"2202-02-19T00:00:49.785Z"}]}}','{"name":"watch-report.shop","repository_id":"D119-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"watch-report","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:49.779Z","expires":"2203-02-14T00:00:49.779Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(114,'dotShop','contact','email-create','C120-EPPGATE','email-create',NULL,NULL,NULL,0,7324992050161,'[]','{"creator":"email-create","kept":[["contact.language","en"]]}','{"id":"email-create","repository_id":"C120-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:50.149Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(115,'dotShop','contact','email-modify','C121-EPPGATE','email-modify',NULL,NULL,NULL,0,7324992050553,'[]','{"creator":"email-modify","kept":[["contact.language","en"]]}','{"id":"email-modify","repository_id":"C121-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:50.528Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(116,'dotShop','email','post@email-modify-mail.shop','E122-EPPGATE','email-modify','@email-modify-mail.shop',7356528050689,NULL,0,7324992050721,'[]','{"creator":"email-modify","term":{"charges":[{"grace":"addPeriod","member":"email-modify","amount":"10.00","until":"2202-02-19T00:00:50.713Z"}]}}','{"name":"post@email-modify-mail.shop","repository_id":"E122-EPPGATE","statuses":[{}],"registrant":"email-modify","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:50.689Z","expires":"2203-02-14T00:00:50.689Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(117,'dotShop','contact','email-status','C123-EPPGATE','email-status',NULL,NULL,NULL,0,7324992051435,'[]','{"creator":"email-status","kept":[["contact.language","en"]]}','{"id":"email-status","repository_id":"C123-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:51.433Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(118,'dotShop','email','post@email-status-mail.shop','E124-EPPGATE','email-status','@email-status-mail.shop',7356528051509,NULL,0,7324992051512,'[]','{"creator":"email-status","term":{"charges":[{"grace":"addPeriod","member":"email-status","amount":"10.00","until":"2202-02-19T00:00:51.51Z"}]}}','{"name":"post@email-status-mail.shop","repository_id":"E124-EPPGATE","statuses":[{}],"registrant":"email-status","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:51.509Z","expires":"2203-02-14T00:00:51.509Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(119,'dotShop','contact','email-renew','C125-EPPGATE','email-renew',NULL,NULL,NULL,0,7324992052105,'[]','{"creator":"email-renew","kept":[["contact.language","en"]]}','{"id":"email-renew","repository_id":"C125-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:52.095Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(120,'dotShop','email','post@email-renew-mail.shop','E126-EPPGATE','email-renew','@email-renew-mail.shop',7356528052142,NULL,0,7324992052157,'[]','{"creator":"email-renew","term":{"charges":[{"grace":"addPeriod","member":"email-renew","amount":"10.00","until":"2202-02-19T00:00:52.149Z"}]}}','{"name":"post@email-renew-mail.shop","repository_id":"E126-EPPGATE","statuses":[{}],"registrant":"email-renew","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:52.142Z","expires":"2203-02-14T00:00:52.142Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(121,'dotShop','contact','email-delete','C127-EPPGATE','email-delete',NULL,NULL,NULL,0,7324992052545,'[]','{"creator":"email-delete","kept":[["contact.language","en"]]}','{"id":"email-delete","repository_id":"C127-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:52.538Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(122,'dotShop','email','post@email-delete-mail.shop','E128-EPPGATE','email-delete','@email-delete-mail.shop',7356528052580,NULL,0,7324992052585,'[]','{"creator":"email-delete","term":{"charges":[{"grace":"addPeriod","member":"email-delete","amount":"10.00","until":"2202-02-19T00:00:52.581Z"}]}}','{"name":"post@email-delete-mail.shop","repository_id":"E128-EPPGATE","statuses":[{}],"registrant":"email-delete","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:52.58Z","expires":"2203-02-14T00:00:52.58Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(123,'dotShop','contact','watch-create','C129-EPPGATE','watch-create',NULL,NULL,NULL,0,7324992053121,'[]','{"creator":"watch-create","kept":[["contact.language","en"]]}','{"id":"watch-create","repository_id":"C129-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:53.089Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(124,'dotShop','contact','watch-modify','C130-EPPGATE','watch-modify',NULL,NULL,NULL,0,7324992053697,'[]','{"creator":"watch-modify","kept":[["contact.language","en"]]}','{"id":"watch-modify","repository_id":"C130-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:53.662Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(125,'dotShop','watch','W131-EPPGATE','W131-EPPGATE','watch-modify',NULL,7356528053757,NULL,0,7324992053773,'[]','{"creator":"watch-modify","term":{"charges":[{"grace":"addPeriod","member":"watch-modify","amount":"10.00","until":"2202-02-19T00:00:53.764Z"}]}}','{"name":"watch-modify","repository_id":"W131-EPPGATE","statuses":[{}],"registrant":"watch-modify","report":{"address":"alex@example.com","frequency":"weekly"},"report_every":1,"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:53.757Z","expires":"2203-02-14T00:00:53.757Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(126,'dotShop','contact','watch-renew','C132-EPPGATE','watch-renew',NULL,NULL,NULL,0,7324992054210,'[]','{"creator":"watch-renew","kept":[["contact.language","en"]]}','{"id":"watch-renew","repository_id":"C132-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:54.194Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(127,'dotShop','watch','W133-EPPGATE','W133-EPPGATE','watch-renew',NULL,7356528054395,NULL,0,7324992054422,'[]','{"creator":"watch-renew","term":{"charges":[{"grace":"addPeriod","member":"watch-renew","amount":"10.00","until":"2202-02-19T00:00:54.421Z"}]}}','{"name":"watch-renew","repository_id":"W133-EPPGATE","statuses":[{}],"registrant":"watch-renew","report":{"address":"alex@example.com","frequency":"weekly"},"report_every":1,"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:54.395Z","expires":"2203-02-14T00:00:54.395Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(128,'dotShop','contact','watch-delete','C134-EPPGATE','watch-delete',NULL,NULL,NULL,0,7324992054981,'[]','{"creator":"watch-delete","kept":[["contact.language","en"]]}','{"id":"watch-delete","repository_id":"C134-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:54.949Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(129,'dotShop','watch','W135-EPPGATE','W135-EPPGATE','watch-delete',NULL,7356528055112,NULL,0,7324992055125,'[]','{"creator":"watch-delete","term":{"charges":[{"grace":"addPeriod","member":"watch-delete","amount":"10.00","until":"2202-02-19T00:00:55.117Z"}]}}','{"name":"watch-delete","repository_id":"W135-EPPGATE","statuses":[{}],"registrant":"watch-delete","report":{"address":"alex@example.com","frequency":"weekly"},"report_every":1,"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:55.112Z","expires":"2203-02-14T00:00:55.112Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(130,'dotShop','contact','protect-create','C136-EPPGATE','protect-create',NULL,NULL,NULL,0,7324992055477,'[]','{"creator":"protect-create","kept":[["contact.language","en"]]}','{"id":"protect-create","repository_id":"C136-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:55.475Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(131,'dotShop','contact','protect-modify','C137-EPPGATE','protect-modify',NULL,NULL,NULL,0,7324992055885,'[]','{"creator":"protect-modify","kept":[["contact.language","en"]]}','{"id":"protect-modify","repository_id":"C137-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:55.881Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(132,'dotShop','protection','P138-EPPGATE','P138-EPPGATE','protect-modify',NULL,7356528056015,NULL,0,7324992056026,'[]','{"creator":"protect-modify","term":{"charges":[{"grace":"addPeriod","member":"protect-modify","amount":"10.00","until":"2202-02-19T00:00:56.017Z"}]}}','{"name":"protect-modify","repository_id":"P138-EPPGATE","statuses":[{}],"registrant":"protect-modify","trademark":{"name":"Books by alex","country":"LU"},"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:56.015Z","expires":"2203-02-14T00:00:56.015Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(133,'dotShop','contact','protect-status','C139-EPPGATE','protect-status',NULL,NULL,NULL,0,7324992056472,'[]','{"creator":"protect-status","kept":[["contact.language","en"]]}','{"id":"protect-status","repository_id":"C139-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:56.471Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(134,'dotShop','protection','P140-EPPGATE','P140-EPPGATE','protect-status',NULL,7356528056671,NULL,0,7324992056677,'[]','{"creator":"protect-status","term":{"charges":[{"grace":"addPeriod","member":"protect-status","amount":"10.00","until":"2202-02-19T00:00:56.672Z"}]}}','{"name":"protect-status","repository_id":"P140-EPPGATE","statuses":[{}],"registrant":"protect-status","trademark":{"name":"Books by alex","country":"LU"},"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:56.671Z","expires":"2203-02-14T00:00:56.671Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(135,'dotShop','contact','protect-renew','C141-EPPGATE','protect-renew',NULL,NULL,NULL,0,7324992057373,'[]','{"creator":"protect-renew","kept":[["contact.language","en"]]}','{"id":"protect-renew","repository_id":"C141-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:57.353Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(136,'dotShop','protection','P142-EPPGATE','P142-EPPGATE','protect-renew',NULL,7356528057601,NULL,0,7324992057605,'[]','{"creator":"protect-renew","term":{"charges":[{"grace":"addPeriod","member":"protect-renew","amount":"10.00","until":"2202-02-19T00:00:57.602Z"}]}}','{"name":"protect-renew","repository_id":"P142-EPPGATE","statuses":[{}],"registrant":"protect-renew","trademark":{"name":"Books by alex","country":"LU"},"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:57.601Z","expires":"2203-02-14T00:00:57.601Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(137,'dotShop','contact','protect-delete','C143-EPPGATE','protect-delete',NULL,NULL,NULL,0,7324992058240,'[]','{"creator":"protect-delete","kept":[["contact.language","en"]]}','{"id":"protect-delete","repository_id":"C143-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:58.239Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(138,'dotShop','protection','P144-EPPGATE','P144-EPPGATE','protect-delete',NULL,7356528058309,NULL,0,7324992058317,'[]','{"creator":"protect-delete","term":{"charges":[{"grace":"addPeriod","member":"protect-delete","amount":"10.00","until":"2202-02-19T00:00:58.314Z"}]}}','{"name":"protect-delete","repository_id":"P144-EPPGATE","statuses":[{}],"registrant":"protect-delete","trademark":{"name":"Books by alex","country":"LU"},"targets":["domain","email"],"sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:58.309Z","expires":"2203-02-14T00:00:58.309Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"},"grace_statuses":["addPeriod"]}');
INSERT INTO "objects" VALUES(139,'dotShop','contact','apply','C145-EPPGATE','apply',NULL,NULL,NULL,0,7324992058795,'[]','{"creator":"apply","kept":[["contact.language","en"]]}','{"id":"apply","repository_id":"C145-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:58.786Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(140,'dotShop','contact','apply-new','C146-EPPGATE','apply-new',NULL,NULL,NULL,0,7324992059453,'[]','{"creator":"apply-new","kept":[["contact.language","en"]]}','{"id":"apply-new","repository_id":"C146-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:59.451Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(141,'dotShop','contact','apply-modify','C147-EPPGATE','apply-modify',NULL,NULL,NULL,0,7324992060057,'[]','{"creator":"apply-modify","kept":[["contact.language","en"]]}','{"id":"apply-modify","repository_id":"C147-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:00:59.988Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(143,'dotShop','contact','apply-lock','C150-EPPGATE','apply-lock',NULL,NULL,NULL,0,7324992060795,'[]','{"creator":"apply-lock","kept":[["contact.language","en"]]}','{"id":"apply-lock","repository_id":"C150-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:00.74Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(145,'dotShop','contact','apply-delete','C153-EPPGATE','apply-delete',NULL,NULL,NULL,0,7324992061501,'[]','{"creator":"apply-delete","kept":[["contact.language","en"]]}','{"id":"apply-delete","repository_id":"C153-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:01.489Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(147,'dotShop','contact','bid','C156-EPPGATE','bid',NULL,NULL,NULL,0,7324992063911,'[]','{"creator":"bid","kept":[["contact.language","en"]]}','{"id":"bid","repository_id":"C156-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:03.826Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(149,'dotShop','contact','bid-2','C159-EPPGATE','bid-2',NULL,NULL,NULL,0,7324992064693,'[]','{"creator":"bid-2","kept":[["contact.language","en"]]}','{"id":"bid-2","repository_id":"C159-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:04.657Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(151,'dnsLu','contact','lu-new-h','C162-EPPGATE','lu-new',NULL,NULL,NULL,0,7324992068461,'[]','{"creator":"lu-new","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-new-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-new-h","repository_id":"C162-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:08.425Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(152,'dnsLu','contact','lu-new-o','C163-EPPGATE','lu-new',NULL,NULL,NULL,0,7324992068728,'[]','{"creator":"lu-new","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-new-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-new-o","repository_id":"C163-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:08.713Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(153,'dnsLu','contact','lu-waiting-h','C164-EPPGATE','lu-waiting',NULL,NULL,NULL,0,7324992069710,'[]','{"creator":"lu-waiting","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-waiting-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-waiting-h","repository_id":"C164-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:09.701Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(154,'dnsLu','contact','lu-waiting-o','C165-EPPGATE','lu-waiting',NULL,NULL,NULL,0,7324992070009,'[]','{"creator":"lu-waiting","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-waiting-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-waiting-o","repository_id":"C165-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:09.972Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(155,'dnsLu','domain','lu-waiting.lu','D166-EPPGATE','lu-waiting',NULL,7356549600286,NULL,1,7325013601311,'[52,53]','{"creator":"lu-waiting","term":{"paid_until":"2203-02-14T06:00:00.286Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}}','{"name":"lu-waiting.lu","repository_id":"D166-EPPGATE","statuses":[{}],"registrant":"lu-waiting-h","contacts":[{"role":"admin","id":"lu-waiting-o"},{"role":"tech","id":"lu-waiting-o"}],"name_servers":{"objects":["a.dns.example","b.dns.example"]},"sponsor":"gateway","creator":"gateway","created":"2202-02-14T06:00:00.286Z","expires":"2203-02-14T06:00:00.286Z","expiry_day":"2203-02-14","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(156,'dnsLu','contact','lu-request-h','C167-EPPGATE','lu-request',NULL,NULL,NULL,0,7324992071949,'[]','{"creator":"lu-request","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-request-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-request-h","repository_id":"C167-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:11.923Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(157,'dnsLu','contact','lu-request-o','C168-EPPGATE','lu-request',NULL,NULL,NULL,0,7324992072265,'[]','{"creator":"lu-request","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-request-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-request-o","repository_id":"C168-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:12.098Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(158,'dnsLu','contact','lu-cancel-h','C169-EPPGATE','lu-cancel',NULL,NULL,NULL,0,7324992073178,'[]','{"creator":"lu-cancel","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-cancel-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-cancel-h","repository_id":"C169-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:13.137Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(159,'dnsLu','contact','lu-cancel-o','C170-EPPGATE','lu-cancel',NULL,NULL,NULL,0,7324992073380,'[]','{"creator":"lu-cancel","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-cancel-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-cancel-o","repository_id":"C170-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:13.293Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(160,'dnsLu','contact','lu-reject-2-h','C171-EPPGATE','lu-reject-2',NULL,NULL,NULL,0,7324992075845,'[]','{"creator":"lu-reject-2","kept":[["contact.language","en"],["contact.type","registrant"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-reject-2-h","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":true}}}','{"id":"lu-reject-2-h","repository_id":"C171-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:15.761Z","auth_info":{"password":"Example-Secret-1"}}');
INSERT INTO "objects" VALUES(161,'dnsLu','contact','lu-reject-2-o','C172-EPPGATE','lu-reject-2',NULL,NULL,NULL,0,7324992076517,'[]','{"creator":"lu-reject-2","kept":[["contact.language","en"]],"dnslu":{"auth_info":{"password":"Example-Secret-1"},"contact":{"given":{"id":"lu-reject-2-o","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"sent":{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}},"is_holder":false}}}','{"id":"lu-reject-2-o","repository_id":"C172-EPPGATE","statuses":[{}],"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2202-02-14T00:01:16.487Z","auth_info":{"password":"Example-Secret-1"}}');
CREATE TABLE one_time_passwords (
    member TEXT NOT NULL,
    digest BLOB NOT NULL,
    spent INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (member, digest)
) WITHOUT ROWID;
INSERT INTO "one_time_passwords" VALUES('keeper',X'1F4BB069A31E2754E99431533BA41EF6D55610DDEF050764ACB3A95ED9EBF2A8',0);
INSERT INTO "one_time_passwords" VALUES('keeper',X'4D90B9F4FC4F6F80B64F44CE74622AA8310C13BDFB139C83DBCE80AE485911B1',0);
INSERT INTO "one_time_passwords" VALUES('keeper',X'F071C36D6FA4B075771D945E6528CC44FDF7A7249648A18342560FD4E07DF2CE',0);
CREATE TABLE outbox (
    id INTEGER NOT NULL PRIMARY KEY,
    -- The random part of the Message-ID, the same in every attempt.
    token TEXT NOT NULL,
    mail TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    due_at INTEGER,
    attempts INTEGER NOT NULL,
    failure TEXT
);
INSERT INTO "outbox" VALUES(6,'e3c5552d633d8a19e901fc9251c8cfaa','{"to":"mail@members.example","subject":"Re: your request","body":"response.type: acknowledge\npayload.version: 2.0\ntransaction.id: step-3\n.\nresponse.type: acknowledge\npayload.version: 2.0\ntransaction.id: step-4\n","thread":{"subject":"","message_id":"renewals@members.example","references":[]}}',7324992036553,7324992036553,0,NULL);
INSERT INTO "outbox" VALUES(7,'11932f4410b0cd5a3d538d87a9f25d8c','{"to":"alex@example.com","subject":"Please approve or reject the transfer of domain-reject.shop","body":"outsider has asked to take over the management of domain-reject.shop. You are its registrant or administrative contact.\nThe transfer goes ahead unless it is rejected by 2202-02-19 00:00 UTC.\n\nApprove or reject it on this page. Opening the page decides nothing.\n\nhttp://127.0.0.1:40219/transfer/d2d428cdd0cae973a2dcaee86d6ec03a\n","thread":null}',7324992044435,7324992044435,0,NULL);
INSERT INTO "outbox" VALUES(8,'a95c9e7f95696b324d42718fe01cb866','{"to":"alex@example.com","subject":"Please approve or reject the transfer of domain-repel.shop","body":"domain-repel-2 has asked to take over the management of domain-repel.shop. You are its registrant or administrative contact.\nThe transfer goes ahead unless it is rejected by 2202-02-19 00:00 UTC.\n\nApprove or reject it on this page. Opening the page decides nothing.\n\nhttp://127.0.0.1:40219/transfer/ea7e3bd25e9f395cca3bc5ff64dc0a03\n","thread":null}',7324992045513,7324992045513,0,NULL);
INSERT INTO "outbox" VALUES(9,'d342f88f651334ab6d0db37131f585f7','{"to":"alex@example.com","subject":"Please approve or reject the transfer of post@email-reject-mail.shop","body":"outsider has asked to take over the management of post@email-reject-mail.shop. You are its registrant or administrative contact.\nThe transfer goes ahead unless it is rejected by 2202-02-19 00:00 UTC.\n\nApprove or reject it on this page. Opening the page decides nothing.\n\nhttp://127.0.0.1:40219/transfer/ec6f3ec8c77cbef7af671ccd177dadb5\n","thread":null}',7324992046941,7324992046941,0,NULL);
INSERT INTO "outbox" VALUES(10,'e76afb918c2642adc96d011f45a45f66','{"to":"alex@example.com","subject":"Please approve or reject the transfer of post@email-repel-mail.shop","body":"email-repel-2 has asked to take over the management of post@email-repel-mail.shop. You are its registrant or administrative contact.\nThe transfer goes ahead unless it is rejected by 2202-02-19 00:00 UTC.\n\nApprove or reject it on this page. Opening the page decides nothing.\n\nhttp://127.0.0.1:40219/transfer/d0326f77d16d40d6a1b28eab49a2e8d9\n","thread":null}',7324992048325,7324992048325,0,NULL);
INSERT INTO "outbox" VALUES(11,'48a7ec5bfd393b8f8bfc14e7f479beb8','{"to":"alex@example.com","subject":"Your approval for lu-cancel-2.lu","body":"The registrar gateway asks to give lu-cancel-2.lu a new holder. The holder would be Example Books.\n\nYou are the domain''s administrative contact. Nothing changes unless you agree by 2202-02-21T00:01:13Z. Approve or reject the request on this page:\n\nhttp://127.0.0.1:40219/approval/lu-cancel-2.lu/f220b73919c3a61891761d01f391076c\n","thread":null}',7324992073837,7324992073837,0,NULL);
INSERT INTO "outbox" VALUES(12,'c992f1b42e4e9631882c909e1db5603d','{"to":"alex@example.com","subject":"Your approval for lu-reject.lu","body":"The registrar gateway asks to give lu-reject.lu a new holder. The holder would be Example Books.\n\nYou are the domain''s administrative contact. Nothing changes unless you agree by 2202-02-21T00:01:16Z. Approve or reject the request on this page:\n\nhttp://127.0.0.1:40219/approval/lu-reject.lu/d02a17505996b0e12473c5f497bb1169\n","thread":null}',7324992076963,7324992076963,0,NULL);
INSERT INTO "outbox" VALUES(13,'2886dd987ebe05807cd568d15ac2d02d','{"to":"alex@example.com","subject":"Your approval for lu-request-2.lu","body":"The registrar gateway asks to give lu-request-2.lu a new holder. The holder would be Example Books.\n\nYou are the domain''s administrative contact. Nothing changes unless you agree by 2202-02-21T06:00:00Z. Approve or reject the request on this page:\n\nhttp://127.0.0.1:37009/approval/lu-request-2.lu/5f7a8bf124a1f9356e50c3b3a4309554\n","thread":null}',7325013600687,7325013600687,0,NULL);
INSERT INTO "outbox" VALUES(14,'80ab31b8f75410527e74ca4c290b28f2','{"to":"alex@example.com","subject":"The request for lu-cancel-2.lu is closed","body":"The registrar has withdrawn its request. You need not do anything.\n","thread":null}',7325013600727,7325013600727,0,NULL);
INSERT INTO "outbox" VALUES(15,'11837c7a2178e6f7996b5f536b08cd33','{"to":"alex@example.com","subject":"The request for lu-reject.lu is closed","body":"The registrar has withdrawn its request. You need not do anything.\n","thread":null}',7325013600836,7325013600836,0,NULL);
CREATE TABLE preauths (
    member TEXT NOT NULL,
    id TEXT NOT NULL,           -- in lower case
    registry TEXT NOT NULL,
    PRIMARY KEY (member, id, registry)
) WITHOUT ROWID;
INSERT INTO "preauths" VALUES('preauth-apply','a1-eppgate','dotShop');
INSERT INTO "preauths" VALUES('preauth-new','a2-eppgate','dotShop');
INSERT INTO "preauths" VALUES('preauth-new','e2-eppgate','dotShop');
CREATE TABLE public_url (
    id INTEGER NOT NULL PRIMARY KEY,
    url TEXT NOT NULL
);
INSERT INTO "public_url" VALUES(1,'http://127.0.0.1:37009');
CREATE TABLE queue (
    id INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    transaction_id TEXT,
    submitted INTEGER NOT NULL,
    request TEXT NOT NULL,
    lane TEXT NOT NULL,
    place TEXT NOT NULL,
    ticket INTEGER,
    waits_for INTEGER,
    due INTEGER,
    node INTEGER,
    round INTEGER NOT NULL DEFAULT 0, -- how often it has been claimed since intake
    attempts INTEGER NOT NULL DEFAULT 0,
    trouble TEXT,
    journal TEXT
);
INSERT INTO "queue" VALUES(84,'lu-move-2',NULL,7324477226506,'domain.name: lu-move.lu
member.id: lu-move-2
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer news dnsLu lu-move.lu
','dnsLu lu-move-2 changes','{"subjects":[{"name":"dnsLu domain lu-move.lu","changed":true,"contested":true}]}',85,NULL,NULL,2433593011434857288,245,0,NULL,'{"plan":[{"registry":"dnsLu","name":"lu-move.lu","direction":"between_members","gaining":{"client":"gateway","member":"lu-move-2"},"losing":{"client":"gateway","member":"lu-move"},"started":"2202-02-08T00:00:26.38Z","initiated":"2202-02-08T00:00:26.38Z","deadline":"2202-02-15T00:00:26.38Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-3","languages":"","maintainer":null,"contacts":[["registrant","lu-move-2-h"],["admin","lu-move-2-o"],["tech","lu-move-2-o"]],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null,"dnslu":{"kind":"trade","holder":"lu-move-2-h","copies":[],"reported":null}},"hand_over"],"steps":[["update",{"sent":"2202-02-14T06:00:00.463Z"}]]}');
INSERT INTO "queue" VALUES(86,'ads-begin',NULL,7324646425845,'domain.name: ads-begin.shop
member.id: ads-begin
payload.version: 2.0
request.type: domain.advertising.proceed
transaction.id: advertising ads-begin.shop
','dotShop ads-begin changes','{"subjects":[{"name":"dotShop domain ads-begin.shop","changed":true,"contested":true}]}',90,NULL,NULL,2433593011434857288,193,0,NULL,'{"plan":[{"Ok":{"swap":{"new_hosts":[],"new_contact":{"id":"C-MGESAOUU63RBBS","postal_infos":[{"name":"Domain Parking","address":{"streets":["1 Example Street"],"city":"Example City","country_code":"US"}}],"email":"parking@example.net","auth_info":{"password":"VKo2POqNml0P:q:9"}},"frame":{"name":"ads-begin.shop","add":{"name_servers":{"objects":["ns1.parking.example","ns2.parking.example"]}},"remove":{"name_servers":{"objects":["ads-begin.example.net","ns.ads-begin.shop"]},"statuses":[{"status":"clientHold"}]},"registrant":"C-MGESAOUU63RBBS"},"old_contact":null},"is_locked":false,"extras":{"creator":"ads-begin","updater":"ads-begin","statuses":["advertising"],"term":{"paid_until":"2203-02-08T00:00:25.799Z"},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2202-02-08T00:00:25.834Z","parking":"2202-02-10T00:00:25.834Z","stop":null,"loan":{"original":{"name_servers":["ads-begin.example.net","ns.ads-begin.shop"],"registrant":"ads-begin","contacts":[],"dnssec":{}},"host_ids":["H85-EPPGATE","H87-EPPGATE"],"stand_in":"C-MGESAOUU63RBBS"},"is_delayed":false}},"next":null,"transaction_id":"bbb8c174c6e30c5c-28"}},{"creator":"ads-begin","updater":"ads-begin","statuses":["advertising-hold"],"term":{"paid_until":"2203-02-08T00:00:25.799Z"},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2202-02-08T00:00:25.834Z","parking":"2202-02-10T00:00:25.834Z","stop":null,"loan":null,"is_delayed":false}}],"steps":[["contact",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-50"}}],["update",{"sent":"2202-02-14T06:00:00.715Z"}]]}');
INSERT INTO "queue" VALUES(87,'domain-lapse',NULL,7324905619166,'domain.name: domain-lapse.shop
member.id: domain-lapse
payload.version: 2.0
request.type: domain.lapse
transaction.id: lapse domain-lapse.shop
','dotShop domain-lapse changes','{"subjects":[{"name":"dotShop domain domain-lapse.shop","changed":true,"contested":true}]}',91,NULL,NULL,2433593011434857288,189,0,NULL,'{"plan":{"deletion":{"frame":{"name":"domain-lapse.shop"},"repository_id":"D5-EPPGATE"},"extras":{"creator":"domain-lapse","updater":"domain-lapse","statuses":["member-autorenew-disabled"],"term":{"paid_until":"2203-01-01T00:00:19.145Z","charges":[{"grace":"autoRenewPeriod","member":"domain-lapse","amount":"10.00","until":"2202-02-15T00:00:19.145Z"}]}},"planned":"2202-02-14T06:00:00.365Z"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.365Z"}]]}');
INSERT INTO "queue" VALUES(88,'domain-move-2',NULL,7324905625946,'domain.name: domain-move.shop
member.id: domain-move-2
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer deadline dotShop domain-move.shop
','dotShop domain-move-2 changes','{"subjects":[{"name":"dotShop domain domain-move.shop","changed":true,"contested":true}]}',92,NULL,NULL,2433593011434857288,176,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"domain-move.shop","direction":"between_members","gaining":{"client":"gateway","member":"domain-move-2"},"losing":{"client":"gateway","member":"domain-move"},"started":"2202-02-08T00:00:25.939Z","initiated":"2202-02-08T00:00:25.939Z","deadline":"2202-02-13T00:00:25.939Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null},"step":{"hand_over":[{"before":{"name":"domain-move.shop","repository_id":"D48-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"domain-move","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:21.611Z","expires":"2202-12-07T00:00:21.611Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"domain-move","term":{"paid_until":"2202-12-07T00:00:21.611Z"}},"contacts":[["registrant","domain-move"]],"copies":[{"original":"domain-move","frame":{"id":"C-AGAJXOQ8LGTFBU","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"KfJfmGmySAMF@z!4"}},"extras":{"creator":"domain-move-2","kept":[["contact.language","en"]]}}],"auth_info":{"password":"wcKd8otPCWgY:p@4"},"renewal":{"frame":{"name":"domain-move.shop","current_expiry_day":"2202-12-07","period":{"years":1}},"years":1,"expires":"2202-12-07T00:00:21.611Z","was_auto_renewed":false}},"auto"]},"opening":null},"steps":[["copy C-AGAJXOQ8LGTFBU",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-56"}}],["update",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-122"}}],["renew",{"sent":"2202-02-14T06:00:01.256Z"}]]}');
INSERT INTO "queue" VALUES(89,'email-move-2',NULL,7324905626970,'email.address: post@email-move-mail.shop
member.id: email-move-2
payload.version: 2.0
request.type: email.transfer.proceed
transaction.id: transfer deadline dotShop post@email-move-mail.shop
','dotShop email-move-2 changes','{"subjects":[{"name":"dotShop domain email-move-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-move-mail.shop","changed":true,"contested":true}]}',93,NULL,NULL,2433593011434857288,187,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"post@email-move-mail.shop","direction":"between_members","gaining":{"client":"gateway","member":"email-move-2"},"losing":{"client":"gateway","member":"email-move"},"started":"2202-02-08T00:00:26.03Z","initiated":"2202-02-08T00:00:26.031Z","deadline":"2202-02-13T00:00:26.031Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null},"step":{"hand_over":[{"before":{"name":"post@email-move-mail.shop","repository_id":"E54-EPPGATE","statuses":[{}],"registrant":"email-move","forward_to":"alex@example.com","sponsor":"gateway","creator":"gateway","created":"2201-12-07T00:00:22.412Z","expires":"2202-12-07T00:00:22.412Z","expiry_day":"2202-12-07","auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"email-move","term":{"paid_until":"2202-12-07T00:00:22.412Z"}},"contacts":[["registrant","email-move"]],"copies":[{"original":"email-move","frame":{"id":"C-YT7SEDBLPPKHEU","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"7rR8YP9n3ykG.v!3"}},"extras":{"creator":"email-move-2","kept":[["contact.language","en"]]}}],"auth_info":{"password":"DZ8jFVPsW2JW!u:4"},"renewal":{"frame":{"name":"post@email-move-mail.shop","current_expiry_day":"2202-12-07","period":{"years":1}},"years":1,"expires":"2202-12-07T00:00:22.412Z","was_auto_renewed":false}},"auto"]},"opening":null},"steps":[["copy C-YT7SEDBLPPKHEU",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-111"}}],["update",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-169"}}],["renew",{"sent":"2202-02-14T06:00:01.402Z"}]]}');
INSERT INTO "queue" VALUES(94,'contact-new','step-1',7324992031936,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.id: contact-new
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.vat: LU00000000
contact.voice.number: +352.20000001
member.id: contact-new
payload.version: 2.0
request.type: contact.create
transaction.id: step-1
','dotShop contact-new changes','{"subjects":[{"name":"dotShop contact contact-new","changed":true,"contested":true}]}',94,NULL,NULL,NULL,188,0,NULL,'{"plan":{"id":"contact-new","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"steps":[["create",{"sent":"2202-02-14T06:00:00.353Z"}]]}');
INSERT INTO "queue" VALUES(96,'contact-modify','step-2',7324992032109,'contact.address.city: Wiltz
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.email: alex@example.com
contact.fax: +352.20000002
contact.id: contact-modify
contact.language: fr
contact.name: Alex Example
contact.organization: Example Books
contact.voice.number: +352.20000001
member.id: contact-modify
payload.version: 2.0
request.type: contact.modify
transaction.id: step-2
','dotShop contact-modify changes','{"subjects":[{"name":"dotShop contact contact-modify","changed":true,"contested":true}]}',96,NULL,NULL,NULL,181,0,NULL,'{"plan":{"wanted":{"id":"contact-modify","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Wiltz","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"fax":{"number":"+352.20000002"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"frame":{"id":"contact-modify","postal_changes":[{"address":{"streets":["1 Example Street"],"city":"Wiltz","postal_code":"1234","country_code":"LU"}}],"fax":{"number":"+352.20000002"}},"extras":{"creator":"contact-modify","updater":"contact-modify","kept":[["contact.language","fr"]]}},"steps":[["update",{"sent":"2202-02-14T06:00:00.353Z"}]]}');
INSERT INTO "queue" VALUES(98,'contact-lock','step-2',7324992032425,'contact.id: contact-lock
contact.status.add: member-delete-prohibited
member.id: contact-lock
payload.version: 2.0
request.type: contact.status.modify
transaction.id: step-2
','dotShop contact-lock changes','{"subjects":[{"name":"dotShop contact contact-lock","changed":true,"contested":true}]}',98,NULL,NULL,2433593011434857288,183,0,NULL,'{"plan":{"difference":{"add":["clientDeleteProhibited"],"remove":[],"is_locked":false},"extras":{"creator":"contact-lock","updater":"contact-lock","kept":[["contact.language","en"]],"statuses":["member-delete-prohibited"]}},"steps":[["update",{"sent":"2202-02-14T06:00:00.34Z"}]]}');
INSERT INTO "queue" VALUES(100,'contact-delete','step-2',7324992032663,'contact.id: contact-delete
member.id: contact-delete
payload.version: 2.0
request.type: contact.delete
transaction.id: step-2
','dotShop contact-delete changes','{"subjects":[{"name":"dotShop contact contact-delete","changed":true,"contested":true}]}',100,NULL,NULL,2433593011434857288,183,0,NULL,'{"plan":{"frame":{"id":"contact-delete"},"repository_id":"C92-EPPGATE"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.328Z"}]]}');
INSERT INTO "queue" VALUES(102,'contact-copy','step-2',7324992032909,'autosync.master.id: contact-copy
member.id: contact-copy
payload.version: 2.0
registry.id: dotCam
request.type: contact.create.autosync
transaction.id: step-2
','dotCam contact-copy changes','{"subjects":[{"name":"dnsLu contact contact-copy","changed":true,"contested":false},{"name":"dotShop contact contact-copy","changed":true,"contested":false}]}',102,NULL,NULL,2433593011434857288,180,0,NULL,'{"plan":{"new":{"master":86,"key":"autosync.master.id","frame":{"id":"C-MRGIH80ZMVTJLL","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"contact-copy","kept":[["contact.language","en"]]}}},"steps":[["copy C-MRGIH80ZMVTJLL",{"sent":"2202-02-14T06:00:00.512Z"}]]}');
INSERT INTO "queue" VALUES(106,'contact-follow',NULL,7324992033365,'contact.id: C-N0F8YY903ZGN9X
member.id: contact-follow
payload.version: 2.0
registry.id: dotCam
request.type: contact.follow
transaction.id: follow
','dotCam contact-follow changes','{"subjects":[{"name":"dotCam contact c-n0f8yy903zgn9x","changed":true,"contested":true}]}',107,NULL,NULL,2433593011434857288,183,0,NULL,'{"plan":{"wanted":{"id":"C-N0F8YY903ZGN9X","postal_infos":[{"name":"Sam","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"frame":{"id":"C-N0F8YY903ZGN9X","postal_changes":[{"name":"Sam"}]},"extras":{"creator":"contact-follow","updater":"contact-follow","kept":[["contact.language","en"]]}},"steps":[["update",{"sent":"2202-02-14T06:00:00.539Z"}]]}');
INSERT INTO "queue" VALUES(110,'host-new','step-3',7324992033742,'host.addr.1.value: 192.0.2.1
host.name: ns.host-new.shop
member.id: host-new
payload.version: 2.0
request.type: host.create
transaction.id: step-3
','dotShop host-new changes','{"subjects":[{"name":"dotShop domain host-new.shop","changed":false,"contested":true},{"name":"dotShop host ids","changed":false,"contested":false},{"name":"dotShop host ns.host-new.shop","changed":true,"contested":true}]}',110,NULL,NULL,NULL,162,0,NULL,'{"plan":{"name":"ns.host-new.shop","addresses":["192.0.2.1"]},"steps":[["create",{"sent":"2202-02-14T06:00:00.92Z"}]]}');
INSERT INTO "queue" VALUES(114,'host-modify','step-4',7324992034370,'host.addr.1.value: 2001:db8::1
host.maintainer: Example Hosting
host.name: ns.host-modify.shop
host.newname: dns.host-modify.shop
member.id: host-modify
payload.version: 2.0
request.type: host.modify
transaction.id: step-4
','dotShop host-modify changes','{"subjects":[{"name":"dotShop domain host-modify.shop","changed":false,"contested":true},{"name":"dotShop host dns.host-modify.shop","changed":true,"contested":true},{"name":"dotShop host ids","changed":false,"contested":false},{"name":"dotShop host ns.host-modify.shop","changed":true,"contested":true}]}',114,NULL,NULL,NULL,158,0,NULL,'{"plan":{"update":{"frame":{"name":"ns.host-modify.shop","add":{"addresses":["2001:db8::1"]},"remove":{"addresses":["192.0.2.1"]},"new_name":"dns.host-modify.shop"},"repository_id":"H100-EPPGATE"},"extras":{"creator":"host-modify","updater":"host-modify","kept":[["host.maintainer","Example Hosting"]]}},"steps":[["update",{"sent":"2202-02-14T06:00:00.919Z"}]]}');
INSERT INTO "queue" VALUES(116,'host-lock','step-2',7324992034802,'host.name: host-lock.example.net
host.status.add: member-delete-prohibited
member.id: host-lock
payload.version: 2.0
request.type: host.status.modify
transaction.id: step-2
','dotShop host-lock changes','{"subjects":[{"name":"dotShop host host-lock.example.net","changed":true,"contested":true},{"name":"dotShop host ids","changed":false,"contested":false}]}',116,NULL,NULL,NULL,160,0,NULL,'{"plan":{"difference":{"add":["clientDeleteProhibited"],"remove":[],"is_locked":false},"extras":{"creator":"host-lock","updater":"host-lock","statuses":["member-delete-prohibited"]}},"steps":[["update",{"sent":"2202-02-14T06:00:00.917Z"}]]}');
INSERT INTO "queue" VALUES(118,'host-delete','step-2',7324992035117,'host.name: host-delete.example.net
member.id: host-delete
payload.version: 2.0
request.type: host.delete
transaction.id: step-2
','dotShop host-delete changes','{"subjects":[{"name":"dotShop host host-delete.example.net","changed":true,"contested":true},{"name":"dotShop host ids","changed":false,"contested":false}]}',118,NULL,NULL,NULL,159,0,NULL,'{"plan":{"frame":{"name":"host-delete.example.net"},"repository_id":"H102-EPPGATE"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.836Z"}]]}');
INSERT INTO "queue" VALUES(119,'zones','step-7',7324992035238,'member.id: zones
payload.version: 2.0
request.type: zone.modify
rr.1: www IN A 192.0.2.20
transaction.id: step-7
update: content
zone.id: books
',' zones changes','{"subjects":[{"name":"zones","changed":true,"contested":false}]}',119,NULL,NULL,NULL,158,0,NULL,NULL);
INSERT INTO "queue" VALUES(121,'composite','step-2',7324992035518,'member.id: composite
payload.version: 2.0
request.type: composite
sub.2.contact.1.id: composite
sub.2.contact.1.type: registrant
sub.2.domain.authinfo: Example-Secret-1
sub.2.domain.name: composite.shop
sub.2.ns.1.name: composite.example.net
sub.2.period.value: 1
sub.2.request.type: domain.create
transaction.id: step-2
','dotShop composite changes','{"subjects":[],"progress":{"current":2,"subjects":[{"name":"dnsLu contact composite","changed":false,"contested":false},{"name":"dotCam contact composite","changed":false,"contested":false},{"name":"dotShop contact composite","changed":false,"contested":false},{"name":"dotShop domain composite.shop","changed":true,"contested":true},{"name":"dotShop host composite.example.net","changed":false,"contested":true}],"is_split":true}}',122,NULL,NULL,2433593011434857288,166,0,NULL,'{"plan":{"copies":[],"external_hosts":[],"frame":{"name":"composite.shop","period":{"years":1},"name_servers":{"objects":["composite.example.net"]},"registrant":"composite","auth_info":{"password":"Example-Secret-1"}},"own_hosts":[],"extras":{"creator":"composite"},"price":"10.00"},"steps":[["create",{"sent":"2202-02-14T06:00:00.327Z"}]]}');
INSERT INTO "queue" VALUES(125,'mail','step-3',7324992036553,'domain.name: mail.shop
member.id: mail
payload.version: 2.0
period.value: 1
request.type: domain.renew
transaction.id: step-3
transaction.unique: true
','dotShop mail changes','{"subjects":[{"name":"dotShop domain mail.shop","changed":true,"contested":true}]}',127,NULL,NULL,2433593011434857288,156,0,NULL,'{"plan":{"renewal":{"frame":{"name":"mail.shop","current_expiry_day":"2203-02-14","period":{"years":1}},"years":1,"expires":"2203-02-14T00:00:36.001Z","was_auto_renewed":false},"extras":{"creator":"mail","updater":"mail","term":{"paid_until":"2203-02-14T00:00:36.001Z","charges":[{"grace":"addPeriod","member":"mail","amount":"10.00","until":"2202-02-19T00:00:36.031Z"}]}},"price":"10.00"},"steps":[["renew",{"sent":"2202-02-14T06:00:00.797Z"}]]}');
INSERT INTO "queue" VALUES(126,'mail','step-4',7324992036553,'domain.name: mail.shop
member.id: mail
payload.version: 2.0
period.value: 1
request.type: domain.renew
transaction.id: step-4
transaction.unique: true
','dotShop mail changes','{"follows":[125],"subjects":[{"name":"dotShop domain mail.shop","changed":true,"contested":true}]}',NULL,125,NULL,NULL,1,0,NULL,NULL);
INSERT INTO "queue" VALUES(132,'domain-new','step-2',7324992037535,'addon.note: New
contact.1.id: domain-new
contact.1.type: registrant
dnssec.ds.1.ds.alg: 13
dnssec.ds.1.ds.digest.hex: ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB
dnssec.ds.1.ds.digesttype: 2
dnssec.ds.1.ds.keytag: 4711
domain.authinfo: Example-Secret-1
domain.name: domain-new.shop
member.id: domain-new
ns.1.name: domain-new.example.net
ns.2.address.1.value: 192.0.2.1
ns.2.name: ns.domain-new.shop
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','dotShop domain-new changes','{"subjects":[{"name":"dnsLu contact domain-new","changed":false,"contested":false},{"name":"dotCam contact domain-new","changed":false,"contested":false},{"name":"dotShop contact domain-new","changed":false,"contested":false},{"name":"dotShop domain domain-new.shop","changed":true,"contested":true},{"name":"dotShop host domain-new.example.net","changed":false,"contested":true},{"name":"dotShop host ns.domain-new.shop","changed":true,"contested":true}]}',132,NULL,NULL,2433593011434857288,139,0,NULL,'{"plan":{"copies":[],"external_hosts":[{"name":"domain-new.example.net","key":"ns.1.name","action":{"create":{"name":"domain-new.example.net"}},"extras":{"creator":"domain-new"}}],"frame":{"name":"domain-new.shop","period":{"years":1},"name_servers":{"objects":["domain-new.example.net"]},"registrant":"domain-new","auth_info":{"password":"Example-Secret-1"},"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}},"own_hosts":[{"name":"ns.domain-new.shop","key":"ns.2.name","action":{"create":{"name":"ns.domain-new.shop","addresses":["192.0.2.1"]}},"extras":{"creator":"domain-new"}}],"extras":{"creator":"domain-new","kept":[["addon.note","New"]]},"price":"10.00"},"steps":[["host domain-new.example.net",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-96"}}],["create",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-158"}}],["host ns.domain-new.shop",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-191"}}],["delegate",{"sent":"2202-02-14T06:00:01.579Z"}]]}');
INSERT INTO "queue" VALUES(134,'domain-copy','step-2',7324992037918,'contact.1.id: domain-copy
contact.1.type: registrant
domain.authinfo: Example-Secret-1
domain.name: domain-copy.cam
member.id: domain-copy
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-2
','dotCam domain-copy changes','{"subjects":[{"name":"dnsLu contact domain-copy","changed":true,"contested":false},{"name":"dotCam contact domain-copy","changed":false,"contested":false},{"name":"dotCam domain domain-copy.cam","changed":true,"contested":true},{"name":"dotShop contact domain-copy","changed":true,"contested":false}]}',134,NULL,NULL,NULL,145,0,NULL,'{"plan":{"copies":[{"master":102,"key":"contact.1.id","frame":{"id":"C-TB9PS45UHT34VH","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"domain-copy","kept":[["contact.language","en"]]}}],"external_hosts":[],"frame":{"name":"domain-copy.cam","period":{"years":1},"registrant":"C-TB9PS45UHT34VH","auth_info":{"password":"Example-Secret-1"}},"own_hosts":[],"extras":{"creator":"domain-copy"},"price":"10.00"},"steps":[["copy C-TB9PS45UHT34VH",{"applied":{"is_pending":false,"transaction_id":"2ad535a9d7482fec-7"}}],["create",{"sent":"2202-02-14T06:00:01.07Z"}]]}');
INSERT INTO "queue" VALUES(135,'domain-modify','step-4',7324992038045,'addon.note: Changed
contact.1.id: heir
contact.1.type: registrant
dnssec.ds.1.ds.alg: 13
dnssec.ds.1.ds.digest.hex: ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB
dnssec.ds.1.ds.digesttype: 2
dnssec.ds.1.ds.keytag: 4711
domain.name: domain-modify.shop
member.id: domain-modify
ns.1.name: domain-modify.example.net
ns.2.address.1.value: 192.0.2.1
ns.2.name: ns.domain-modify.shop
payload.version: 2.0
request.type: domain.modify
transaction.id: step-4
update: addons,contacts,dnssec,nameservers
','dotShop domain-modify changes','{"subjects":[{"name":"dnsLu contact heir","changed":false,"contested":false},{"name":"dotCam contact heir","changed":false,"contested":false},{"name":"dotShop contact heir","changed":false,"contested":false},{"name":"dotShop domain domain-modify.shop","changed":true,"contested":true},{"name":"dotShop host domain-modify.example.net","changed":false,"contested":true},{"name":"dotShop host ns.domain-modify.shop","changed":true,"contested":true}]}',135,NULL,NULL,NULL,138,0,NULL,'{"plan":{"copies":[],"hosts":[{"name":"domain-modify.example.net","key":"ns.1.name","action":{"create":{"name":"domain-modify.example.net"}},"extras":{"creator":"domain-modify"}},{"name":"ns.domain-modify.shop","key":"ns.2.name","action":{"create":{"name":"ns.domain-modify.shop","addresses":["192.0.2.1"]}},"extras":{"creator":"domain-modify"}}],"frame":{"name":"domain-modify.shop","add":{"name_servers":{"objects":["domain-modify.example.net","ns.domain-modify.shop"]}},"remove":{"name_servers":{"objects":["old.example.net"]}},"registrant":"heir","dnssec":{"add":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}}},"extras":{"creator":"domain-modify","updater":"domain-modify","kept":[["addon.note","Changed"]],"term":{"paid_until":"2202-12-07T00:00:20.211Z"}},"rehosting":null},"steps":[["host domain-modify.example.net",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-85"}}],["host ns.domain-modify.shop",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-143"}}],["update",{"sent":"2202-02-14T06:00:01.328Z"}]]}');
INSERT INTO "queue" VALUES(138,'domain-lock','step-3',7324992038614,'domain.name: domain-lock.shop
domain.status.add: member-lock, member-hold
member.id: domain-lock
payload.version: 2.0
request.type: domain.status.modify
transaction.id: step-3
','dotShop domain-lock changes','{"subjects":[{"name":"dotShop domain domain-lock.shop","changed":true,"contested":true}]}',138,NULL,NULL,2433593011434857288,143,0,NULL,'{"plan":{"difference":{"add":["clientDeleteProhibited","clientHold","clientTransferProhibited","clientUpdateProhibited"],"remove":[],"is_locked":false},"extras":{"creator":"domain-lock","updater":"domain-lock","statuses":["member-lock","member-hold"],"term":{"paid_until":"2203-02-14T00:00:38.434Z","charges":[{"grace":"addPeriod","member":"domain-lock","amount":"10.00","until":"2202-02-19T00:00:38.445Z"}]}}},"steps":[["update",{"sent":"2202-02-14T06:00:00.408Z"}]]}');
INSERT INTO "queue" VALUES(139,'domain-renew','step-3',7324992038870,'domain.name: domain-renew.shop
member.id: domain-renew
payload.version: 2.0
period.value: 2
request.type: domain.renew
transaction.id: step-3
','dotShop domain-renew changes','{"subjects":[{"name":"dotShop domain domain-renew.shop","changed":true,"contested":true}]}',139,NULL,NULL,2433593011434857288,135,0,NULL,'{"plan":{"renewal":{"frame":{"name":"domain-renew.shop","current_expiry_day":"2202-12-07","period":{"years":2}},"years":2,"expires":"2202-12-07T00:00:20.415Z","was_auto_renewed":false},"extras":{"creator":"domain-renew","updater":"domain-renew","term":{"paid_until":"2202-12-07T00:00:20.415Z"}},"price":"20.00"},"steps":[["renew",{"sent":"2202-02-14T06:00:00.538Z"}]]}');
INSERT INTO "queue" VALUES(140,'domain-delete','step-3',7324992039057,'domain.name: domain-delete.shop
member.id: domain-delete
payload.version: 2.0
request.type: domain.delete
transaction.id: step-3
','dotShop domain-delete changes','{"subjects":[{"name":"dotShop domain domain-delete.shop","changed":true,"contested":true}]}',140,NULL,NULL,NULL,138,0,NULL,'{"plan":{"deletion":{"frame":{"name":"domain-delete.shop"},"repository_id":"D28-EPPGATE"},"extras":{"creator":"domain-delete","updater":"domain-delete","term":{"paid_until":"2202-12-07T00:00:20.515Z"}},"planned":"2202-02-14T06:00:00.355Z"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.355Z"}]]}');
INSERT INTO "queue" VALUES(143,'domain-refund','step-3',7324992039666,'domain.name: domain-refund.shop
member.id: domain-refund
payload.version: 2.0
request.type: domain.delete
transaction.id: step-3
','dotShop domain-refund changes','{"subjects":[{"name":"dotShop domain domain-refund.shop","changed":true,"contested":true}]}',143,NULL,NULL,2433593011434857288,121,0,NULL,'{"plan":{"deletion":{"frame":{"name":"domain-refund.shop"},"repository_id":"D113-EPPGATE"},"extras":{"creator":"domain-refund","updater":"domain-refund","term":{"paid_until":"2203-02-14T00:00:39.504Z","charges":[{"grace":"addPeriod","member":"domain-refund","amount":"10.00","until":"2202-02-19T00:00:39.509Z"}]}},"planned":"2202-02-14T06:00:00.522Z"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.522Z"}]]}');
INSERT INTO "queue" VALUES(145,'domain-restore','step-4',7324992039739,'domain.name: domain-restore.shop
member.id: domain-restore
payload.version: 2.0
request.type: domain.restore
rgp.restore.comment: wrong_name
rgp.restore.reason: registrarerror
rgp.truedata: true
rgp.validuse: true
transaction.id: step-4
','dotShop domain-restore changes','{"subjects":[{"name":"dotShop domain domain-restore.shop","changed":true,"contested":true}]}',145,NULL,NULL,2433593011434857288,141,0,NULL,'{"plan":{"request":{"name":"domain-restore.shop","restore":"request"},"report":{"name":"domain-restore.shop","restore":{"report":{"data_before":"domain.name: domain-restore.shop\ncontact.1.id: domain-restore\ncontact.1.type: registrant\n","data_after":"domain.name: domain-restore.shop\ncontact.1.id: domain-restore\ncontact.1.type: registrant\n","deleted":"2202-02-14T00:00:39.71Z","restored":"2202-02-14T06:00:00.564Z","reason":"Registrar error","statements":["The registrar does not restore this domain in order to use or sell it for itself or a third party.","The registrar knows this report to be accurate, and that a false one breaches its agreement with the registry."],"other":"wrong_name"}}},"expires":"2202-12-07T00:00:20.587Z","fee":"40.00","year_price":"10.00","extras":{"creator":"domain-restore","updater":"domain-restore","term":{"deleted":"2202-02-14T00:00:39.71Z"}}},"steps":[["request",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-51"}}],["report",{"sent":"2202-02-14T06:00:00.717Z"}]]}');
INSERT INTO "queue" VALUES(148,'ads-order','step-3',7324992040172,'advertising.hold.period.value: 2
advertising.partner: skenzo
contact.replacement: true
domain.name: ads-order.shop
member.id: ads-order
payload.version: 2.0
request.type: domain.advertising.create
transaction.id: step-3
','dotShop ads-order changes','{"subjects":[{"name":"dotShop domain ads-order.shop","changed":true,"contested":true}]}',148,NULL,NULL,2433593011434857288,129,0,NULL,'{"plan":[{"swap":{"new_hosts":[],"new_contact":null,"frame":{"name":"ads-order.shop","add":{"statuses":[{"status":"clientHold"},{"status":"clientTransferProhibited"}]}},"old_contact":null},"is_locked":false,"extras":{"creator":"ads-order","updater":"ads-order","statuses":["advertising-hold"],"term":{"paid_until":"2203-02-14T00:00:40.017Z","charges":[{"grace":"addPeriod","member":"ads-order","amount":"10.00","until":"2202-02-19T00:00:40.027Z"}]},"advertising":{"partner":"skenzo","replaces_contacts":true,"start":"2202-02-14T06:00:00.592Z","parking":"2202-02-16T06:00:00.592Z","stop":null,"loan":null,"is_delayed":false}},"next":"2202-02-16T06:00:00.592Z","transaction_id":"bbb8c174c6e30c5c-37"},"0.00"],"steps":[["update",{"sent":"2202-02-14T06:00:00.592Z"}]]}');
INSERT INTO "queue" VALUES(149,'ads-end','step-4',7324992040218,'domain.name: ads-end.shop
member.id: ads-end
payload.version: 2.0
request.type: domain.advertising.delete
transaction.id: step-4
','dotShop ads-end changes','{"subjects":[{"name":"dotShop domain ads-end.shop","changed":true,"contested":true}]}',149,NULL,NULL,2433593011434857288,132,0,NULL,'{"plan":{"swap":{"new_hosts":[],"new_contact":null,"frame":{"name":"ads-end.shop","add":{"name_servers":{"objects":["ads-end.example.net","ns.ads-end.shop"]}},"remove":{"name_servers":{"objects":["ns1.parking.example","ns2.parking.example"]},"statuses":[{"status":"clientTransferProhibited"}]},"registrant":"ads-end","dnssec":{"add":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}}},"old_contact":"C-CDG4FWBHHMEL9F"},"is_locked":false,"extras":{"creator":"ads-end","updater":"ads-end","term":{"paid_until":"2202-12-07T00:00:20.685Z"}},"next":null,"transaction_id":"bbb8c174c6e30c5c-32"},"steps":[["update",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-100"}}],["discard",{"sent":"2202-02-14T06:00:01.071Z"}]]}');
INSERT INTO "queue" VALUES(150,'in-request','step-1',7324992040549,'domain.authinfo: Example-Secret-1
domain.name: in-request.shop
member.id: in-request
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-1
','dotShop in-request changes','{"subjects":[{"name":"dotShop domain in-request.shop","changed":true,"contested":true}]}',150,NULL,NULL,2433593011434857288,132,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"in-request.shop","direction":"incoming","gaining":{"client":"gateway","member":"in-request"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T06:00:01.082Z","initiated":null,"deadline":"2202-02-19T06:00:01.083Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null},"step":{"submit":{"expires":"2203-12-07T00:00:20.919Z"}},"opening":null},"steps":[["transfer",{"sent":"2202-02-14T06:00:01.083Z"}]]}');
INSERT INTO "queue" VALUES(152,'in-cancel','step-2',7324992040977,'cancel.reason: A change of mind
domain.name: in-cancel.shop
member.id: in-cancel
payload.version: 2.0
request.type: domain.transfer.cancel
transaction.id: step-2
','dotShop in-cancel changes','{"subjects":[{"name":"dotShop domain in-cancel.shop","changed":true,"contested":true}]}',152,NULL,NULL,NULL,117,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"in-cancel.shop","direction":"incoming","gaining":{"client":"gateway","member":"in-cancel"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T00:00:40.852Z","initiated":"2202-02-14T00:00:40.857Z","deadline":"2202-02-19T00:00:40.857Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null},"step":{"send":["cancel",{"status":"cancelled","actor":"gaining","time":null,"reason":null,"comment":"A change of mind","failure":null}]},"opening":null},"steps":[["transfer",{"sent":"2202-02-14T06:00:00.949Z"}]]}');
INSERT INTO "queue" VALUES(154,'in-arrive',NULL,7324992041885,'domain.name: in-arrive.shop
member.id: in-arrive
payload.version: 2.0
request.type: domain.transfer.proceed
transaction.id: transfer news dotShop in-arrive.shop
','dotShop in-arrive changes','{"subjects":[{"name":"dotShop domain in-arrive.shop","changed":true,"contested":true}]}',155,NULL,NULL,2433593011434857288,115,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"in-arrive.shop","direction":"incoming","gaining":{"client":"gateway","member":"in-arrive"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T00:00:41.226Z","initiated":"2202-02-14T00:00:41.256Z","deadline":"2202-02-19T00:00:41.256Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[["ns.1.name","in-arrive.example.net"]],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null},"step":{"hand_over":[{"before":{"name":"in-arrive.shop","repository_id":"D41-EPPGATE","statuses":[{"status":"inactive"}],"registrant":"outsider","sponsor":"gateway","creator":"outsider","created":"2201-12-07T00:00:20.97Z","expires":"2203-12-07T00:00:20.97Z","expiry_day":"2203-12-07","transferred":"2202-02-14T00:00:41.589Z","auth_info":{"password":"Yja8A1sw2Dd8xss9lXJFOqNe"},"grace_statuses":["transferPeriod"]},"extras":{},"contacts":[["registrant","outsider"]],"copies":[{"original":"outsider","frame":{"id":"C-NY0DR8X3ZU3ZTC","postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","auth_info":{"password":"0d1s2s5LyQRR:b!3"}},"extras":{"creator":"in-arrive"}}],"auth_info":{"password":"Ak8HXhVkxeSM.g.4"},"renewal":null},"losing"]},"opening":null},"steps":[["copy C-NY0DR8X3ZU3ZTC",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-149"}}],["update",{"sent":"2202-02-14T06:00:01.35Z"}]]}');
INSERT INTO "queue" VALUES(159,'in-delegate',NULL,7324992043062,'domain.name: in-delegate.shop
member.id: in-delegate
ns.1.name: in-delegate.example.net
payload.version: 2.0
request.type: domain.transfer.delegate
transaction.id: transfer delegation dotShop in-delegate.shop
update: nameservers
','dotShop in-delegate changes','{"subjects":[{"name":"dotShop domain in-delegate.shop","changed":true,"contested":true},{"name":"dotShop host in-delegate.example.net","changed":false,"contested":true}]}',160,NULL,NULL,2433593011434857288,113,0,NULL,'{"plan":{"copies":[],"hosts":[{"name":"in-delegate.example.net","key":"ns.1.name","action":{"create":{"name":"in-delegate.example.net"}},"extras":{"creator":"in-delegate"}}],"frame":{"name":"in-delegate.shop","add":{"name_servers":{"objects":["in-delegate.example.net"]}}},"extras":{"updater":"in-delegate","term":{"paid_until":"2203-12-07T00:00:20.998Z","charges":[{"grace":"transferPeriod","member":"in-delegate","amount":"10.00","until":"2202-02-19T00:00:43.046Z"}]}},"rehosting":null},"steps":[["host in-delegate.example.net",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-170"}}],["update",{"sent":"2202-02-14T06:00:01.404Z"}]]}');
INSERT INTO "queue" VALUES(161,'email-request','step-1',7324992043488,'email.address: post@email-request-mail.shop
email.authinfo: Example-Secret-1
member.id: email-request
payload.version: 2.0
period.value: 1
request.type: email.transfer.request
transaction.id: step-1
','dotShop email-request changes','{"subjects":[{"name":"dotShop domain email-request-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-request-mail.shop","changed":true,"contested":true}]}',161,NULL,NULL,2433593011434857288,104,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"post@email-request-mail.shop","direction":"incoming","gaining":{"client":"gateway","member":"email-request"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T06:00:00.799Z","initiated":null,"deadline":"2202-02-19T06:00:00.8Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null},"step":{"submit":{"expires":"2203-12-07T00:00:21.029Z"}},"opening":null},"steps":[["transfer",{"sent":"2202-02-14T06:00:00.8Z"}]]}');
INSERT INTO "queue" VALUES(163,'email-cancel','step-2',7324992044066,'email.address: post@email-cancel-mail.shop
member.id: email-cancel
payload.version: 2.0
request.type: email.transfer.cancel
transaction.id: step-2
','dotShop email-cancel changes','{"subjects":[{"name":"dotShop domain email-cancel-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-cancel-mail.shop","changed":true,"contested":true}]}',163,NULL,NULL,NULL,117,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"post@email-cancel-mail.shop","direction":"incoming","gaining":{"client":"gateway","member":"email-cancel"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T00:00:43.803Z","initiated":"2202-02-14T00:00:43.826Z","deadline":"2202-02-19T00:00:43.826Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null},"step":{"send":["cancel",{"status":"cancelled","actor":"gaining","time":null,"reason":null,"comment":null,"failure":null}]},"opening":null},"steps":[["transfer",{"sent":"2202-02-14T06:00:00.568Z"}]]}');
INSERT INTO "queue" VALUES(164,'domain-reject','step-3',7324992044609,'domain.name: domain-reject.shop
member.id: domain-reject
payload.version: 2.0
request.type: domain.transfer.reply
transaction.id: step-3
transfer.reply: reject
transfer.reply.reason: fraud
','dotShop domain-reject changes','{"subjects":[{"name":"dotShop domain domain-reject.shop","changed":true,"contested":true}]}',164,NULL,NULL,2433593011434857288,96,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"domain-reject.shop","direction":"outgoing","gaining":{"client":"outsider","member":null},"losing":{"client":"gateway","member":"domain-reject"},"started":"2202-02-14T00:00:44.269Z","initiated":"2202-02-14T00:00:44.269Z","deadline":"2202-02-19T00:00:44.269Z","order":{"years":0,"price":"0.00","fee":null,"auth_info":"","transaction_id":null,"languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"reject","awaits_message":false,"ending":null},"step":{"send":["reject",{"status":"rejected","actor":"losing","time":null,"reason":"fraud","comment":null,"failure":null}]},"opening":null},"steps":[["transfer",{"sent":"2202-02-14T06:00:00.524Z"}]]}');
INSERT INTO "queue" VALUES(166,'domain-repel',NULL,7324992046180,'domain.name: domain-repel.shop
member.id: domain-repel
payload.version: 2.0
request.type: domain.transfer.repel
transaction.id: transfer rival dotShop domain-repel.shop
','dotShop domain-repel changes','{"subjects":[{"name":"dotShop domain domain-repel.shop","changed":true,"contested":true}]}',167,NULL,NULL,2433593011434857288,108,0,NULL,'{"plan":true,"steps":[["reject",{"sent":"2202-02-14T06:00:00.55Z"}]]}');
INSERT INTO "queue" VALUES(168,'email-reject','step-3',7324992047118,'email.address: post@email-reject-mail.shop
member.id: email-reject
payload.version: 2.0
request.type: email.transfer.reply
transaction.id: step-3
transfer.reply: reject
transfer.reply.reason: fraud
','dotShop email-reject changes','{"subjects":[{"name":"dotShop domain email-reject-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-reject-mail.shop","changed":true,"contested":true}]}',168,NULL,NULL,2433593011434857288,92,0,NULL,'{"plan":{"transfer":{"registry":"dotShop","name":"post@email-reject-mail.shop","direction":"outgoing","gaining":{"client":"outsider","member":null},"losing":{"client":"gateway","member":"email-reject"},"started":"2202-02-14T00:00:46.677Z","initiated":"2202-02-14T00:00:46.677Z","deadline":"2202-02-19T00:00:46.677Z","order":{"years":0,"price":"0.00","fee":null,"auth_info":"","transaction_id":null,"languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"reject","awaits_message":false,"ending":null},"step":{"send":["reject",{"status":"rejected","actor":"losing","time":null,"reason":"fraud","comment":null,"failure":null}]},"opening":null},"steps":[["transfer",{"sent":"2202-02-14T06:00:00.636Z"}]]}');
INSERT INTO "queue" VALUES(170,'email-repel',NULL,7324992049151,'email.address: post@email-repel-mail.shop
member.id: email-repel
payload.version: 2.0
request.type: email.transfer.repel
transaction.id: transfer rival dotShop post@email-repel-mail.shop
','dotShop email-repel changes','{"subjects":[{"name":"dotShop domain email-repel-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-repel-mail.shop","changed":true,"contested":true}]}',171,NULL,NULL,2433593011434857288,85,0,NULL,'{"plan":true,"steps":[["reject",{"sent":"2202-02-14T06:00:00.781Z"}]]}');
INSERT INTO "queue" VALUES(176,'email-create','step-2',7324992050289,'contact.1.id: email-create
contact.1.type: registrant
email.address: post@email-create-mail.shop
email.authinfo: Example-Secret-1
email.dest.address: alex@example.com
member.id: email-create
payload.version: 2.0
period.value: 1
request.type: email.create
transaction.id: step-2
','dotShop email-create changes','{"subjects":[{"name":"dnsLu contact email-create","changed":false,"contested":false},{"name":"dotCam contact email-create","changed":false,"contested":false},{"name":"dotShop contact email-create","changed":false,"contested":false},{"name":"dotShop domain email-create-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-create-mail.shop","changed":true,"contested":true}]}',176,NULL,NULL,NULL,87,0,NULL,'{"plan":{"copies":[],"frame":{"name":"post@email-create-mail.shop","forward_to":"alex@example.com","registrant":"email-create","period":{"years":1},"auth_info":{"password":"Example-Secret-1"}},"extras":{"creator":"email-create"},"price":"10.00"},"steps":[["create",{"sent":"2202-02-14T06:00:00.581Z"}]]}');
INSERT INTO "queue" VALUES(179,'email-modify','step-3',7324992051005,'email.address: post@email-modify-mail.shop
email.authinfo: Example-Secret-12
email.dest.address: sam@example.com
member.id: email-modify
payload.version: 2.0
request.type: email.modify
transaction.id: step-3
','dotShop email-modify changes','{"subjects":[{"name":"dotShop domain email-modify-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-modify-mail.shop","changed":true,"contested":true}]}',179,NULL,NULL,2433593011434857288,80,0,NULL,'{"plan":{"copies":[],"frame":{"name":"post@email-modify-mail.shop","forward_to":"sam@example.com","auth_info":{"password":"Example-Secret-12"}},"extras":{"creator":"email-modify","updater":"email-modify","term":{"paid_until":"2203-02-14T00:00:50.689Z","charges":[{"grace":"addPeriod","member":"email-modify","amount":"10.00","until":"2202-02-19T00:00:50.713Z"}]}}},"steps":[["update",{"sent":"2202-02-14T06:00:00.584Z"}]]}');
INSERT INTO "queue" VALUES(182,'email-status','step-3',7324992051660,'email.address: post@email-status-mail.shop
email.status.add: member-delete-prohibited
member.id: email-status
payload.version: 2.0
request.type: email.status.modify
transaction.id: step-3
','dotShop email-status changes','{"subjects":[{"name":"dotShop domain email-status-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-status-mail.shop","changed":true,"contested":true}]}',182,NULL,NULL,2433593011434857288,69,0,NULL,'{"plan":{"difference":{"add":["clientDeleteProhibited"],"remove":[],"is_locked":false},"extras":{"creator":"email-status","updater":"email-status","statuses":["member-delete-prohibited"],"term":{"paid_until":"2203-02-14T00:00:51.509Z","charges":[{"grace":"addPeriod","member":"email-status","amount":"10.00","until":"2202-02-19T00:00:51.51Z"}]}}},"steps":[["update",{"sent":"2202-02-14T06:00:00.834Z"}]]}');
INSERT INTO "queue" VALUES(185,'email-renew','step-3',7324992052350,'email.address: post@email-renew-mail.shop
member.id: email-renew
payload.version: 2.0
period.value: 1
request.type: email.renew
transaction.id: step-3
','dotShop email-renew changes','{"subjects":[{"name":"dotShop domain email-renew-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-renew-mail.shop","changed":true,"contested":true}]}',185,NULL,NULL,NULL,69,0,NULL,'{"plan":{"renewal":{"frame":{"name":"post@email-renew-mail.shop","current_expiry_day":"2203-02-14","period":{"years":1}},"years":1,"expires":"2203-02-14T00:00:52.142Z","was_auto_renewed":false},"extras":{"creator":"email-renew","updater":"email-renew","term":{"paid_until":"2203-02-14T00:00:52.142Z","charges":[{"grace":"addPeriod","member":"email-renew","amount":"10.00","until":"2202-02-19T00:00:52.149Z"}]}},"price":"10.00"},"steps":[["renew",{"sent":"2202-02-14T06:00:00.322Z"}]]}');
INSERT INTO "queue" VALUES(188,'email-delete','step-3',7324992052725,'email.address: post@email-delete-mail.shop
member.id: email-delete
payload.version: 2.0
request.type: email.delete
transaction.id: step-3
','dotShop email-delete changes','{"subjects":[{"name":"dotShop domain email-delete-mail.shop","changed":false,"contested":true},{"name":"dotShop email post@email-delete-mail.shop","changed":true,"contested":true}]}',188,NULL,NULL,NULL,70,0,NULL,'{"plan":{"deletion":{"frame":{"name":"post@email-delete-mail.shop"},"repository_id":"E128-EPPGATE"},"extras":{"creator":"email-delete","updater":"email-delete","term":{"paid_until":"2203-02-14T00:00:52.58Z","charges":[{"grace":"addPeriod","member":"email-delete","amount":"10.00","until":"2202-02-19T00:00:52.581Z"}]}},"planned":"2202-02-14T06:00:00.583Z"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.583Z"}]]}');
INSERT INTO "queue" VALUES(190,'watch-create','step-2',7324992053405,'contact.1.id: watch-create
contact.1.type: registrant
member.id: watch-create
payload.version: 2.0
period.value: 1
request.type: watch.create
transaction.id: step-2
watch.authinfo: Example-Secret-1
watch.pattern.match: watch-create
watch.pattern.type: literal
watch.report.address: alex@example.com
watch.report.period.unit: w
watch.report.period.value: 1
watch.targets: domain,email
','dotShop watch-create changes','{"subjects":[{"name":"dnsLu contact watch-create","changed":false,"contested":false},{"name":"dotCam contact watch-create","changed":false,"contested":false},{"name":"dotShop contact watch-create","changed":false,"contested":false}]}',190,NULL,NULL,2433593011434857288,76,0,NULL,'{"plan":{"copies":[],"frame":{"name":"watch-create","registrant":"watch-create","report":{"address":"alex@example.com","frequency":"weekly"},"period":{"years":1},"auth_info":{"password":"Example-Secret-1"},"targets":["domain","email"],"reference":"4d0b4ba783e8ee0979b1c22b91be8b0c"},"extras":{"creator":"watch-create"},"price":"10.00"},"steps":[["create",{"sent":"2202-02-14T06:00:00.859Z"}]]}');
INSERT INTO "queue" VALUES(193,'watch-modify','step-3',7324992053913,'member.id: watch-modify
payload.version: 2.0
request.type: watch.modify
transaction.id: step-3
watch.authinfo: Example-Secret-12
watch.id: W131-EPPGATE
watch.pattern.match: watch-modify
watch.pattern.type: literal
watch.report.address: sam@example.com
watch.report.period.unit: w
watch.report.period.value: 1
watch.targets: domain,email
','dotShop watch-modify changes','{"subjects":[{"name":"dotShop watch w131-eppgate","changed":true,"contested":true}]}',193,NULL,NULL,2433593011434857288,74,0,NULL,'{"plan":{"copies":[],"frame":{"id":"W131-EPPGATE","report":{"address":"sam@example.com","frequency":"weekly"},"targets":["domain","email"],"auth_info":{"password":"Example-Secret-12"}},"extras":{"creator":"watch-modify","updater":"watch-modify","term":{"paid_until":"2203-02-14T00:00:53.757Z","charges":[{"grace":"addPeriod","member":"watch-modify","amount":"10.00","until":"2202-02-19T00:00:53.764Z"}]}}},"steps":[["update",{"sent":"2202-02-14T06:00:00.932Z"}]]}');
INSERT INTO "queue" VALUES(196,'watch-renew','step-3',7324992054584,'member.id: watch-renew
payload.version: 2.0
period.value: 1
request.type: watch.renew
transaction.id: step-3
watch.id: W133-EPPGATE
','dotShop watch-renew changes','{"subjects":[{"name":"dotShop watch w133-eppgate","changed":true,"contested":true}]}',196,NULL,NULL,2433593011434857288,69,0,NULL,'{"plan":{"renewal":{"frame":{"id":"W133-EPPGATE","current_expiry_day":"2203-02-14","period":{"years":1}},"years":1,"expires":"2203-02-14T00:00:54.395Z","was_auto_renewed":false},"extras":{"creator":"watch-renew","updater":"watch-renew","term":{"paid_until":"2203-02-14T00:00:54.395Z","charges":[{"grace":"addPeriod","member":"watch-renew","amount":"10.00","until":"2202-02-19T00:00:54.421Z"}]}},"price":"10.00"},"steps":[["renew",{"sent":"2202-02-14T06:00:00.701Z"}]]}');
INSERT INTO "queue" VALUES(199,'watch-delete','step-3',7324992055249,'member.id: watch-delete
payload.version: 2.0
request.type: watch.delete
transaction.id: step-3
watch.id: W135-EPPGATE
','dotShop watch-delete changes','{"subjects":[{"name":"dotShop watch w135-eppgate","changed":true,"contested":true}]}',199,NULL,NULL,2433593011434857288,70,0,NULL,'{"plan":{"deletion":{"frame":{"id":"W135-EPPGATE"},"repository_id":"W135-EPPGATE"},"extras":{"creator":"watch-delete","updater":"watch-delete","term":{"paid_until":"2203-02-14T00:00:55.112Z","charges":[{"grace":"addPeriod","member":"watch-delete","amount":"10.00","until":"2202-02-19T00:00:55.117Z"}]}},"planned":"2202-02-14T06:00:00.879Z"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.879Z"}]]}');
INSERT INTO "queue" VALUES(201,'protect-create','step-2',7324992055661,'contact.1.id: protect-create
contact.1.type: registrant
member.id: protect-create
payload.version: 2.0
period.value: 1
protection.authinfo: Example-Secret-1
protection.pattern.match: protect-create
protection.pattern.type: literal
protection.targets: domain,email
request.type: protection.create
trademark.countrycode: LU
trademark.name: Books by alex
transaction.id: step-2
','dotShop protect-create changes','{"subjects":[{"name":"dnsLu contact protect-create","changed":false,"contested":false},{"name":"dotCam contact protect-create","changed":false,"contested":false},{"name":"dotShop contact protect-create","changed":false,"contested":false}]}',201,NULL,NULL,NULL,59,0,NULL,'{"plan":{"copies":[],"frame":{"name":"protect-create","registrant":"protect-create","trademark":{"name":"Books by alex","country":"LU"},"period":{"years":1},"auth_info":{"password":"Example-Secret-1"},"targets":["domain","email"],"reference":"796cf7aa4b2697a11350f492413db27a"},"extras":{"creator":"protect-create"},"price":"10.00"},"steps":[["create",{"sent":"2202-02-14T06:00:00.783Z"}]]}');
INSERT INTO "queue" VALUES(204,'protect-modify','step-3',7324992056256,'member.id: protect-modify
payload.version: 2.0
protection.authinfo: Example-Secret-12
protection.id: P138-EPPGATE
protection.pattern.match: protect-modify
protection.pattern.type: literal
protection.targets: domain,email
request.type: protection.modify
trademark.countrycode: LU
trademark.name: Books by sam
transaction.id: step-3
','dotShop protect-modify changes','{"subjects":[{"name":"dotShop protection p138-eppgate","changed":true,"contested":true}]}',204,NULL,NULL,NULL,55,0,NULL,'{"plan":{"copies":[],"frame":{"id":"P138-EPPGATE","trademark":{"name":"Books by sam","country":"LU"},"targets":["domain","email"],"auth_info":{"password":"Example-Secret-12"}},"extras":{"creator":"protect-modify","updater":"protect-modify","term":{"paid_until":"2203-02-14T00:00:56.015Z","charges":[{"grace":"addPeriod","member":"protect-modify","amount":"10.00","until":"2202-02-19T00:00:56.017Z"}]}}},"steps":[["update",{"sent":"2202-02-14T06:00:00.814Z"}]]}');
INSERT INTO "queue" VALUES(207,'protect-status','step-3',7324992056881,'member.id: protect-status
payload.version: 2.0
protection.id: P140-EPPGATE
protection.status.add: member-delete-prohibited
request.type: protection.status.modify
transaction.id: step-3
','dotShop protect-status changes','{"subjects":[{"name":"dotShop protection p140-eppgate","changed":true,"contested":true}]}',207,NULL,NULL,NULL,57,0,NULL,'{"plan":{"difference":{"add":["clientDeleteProhibited"],"remove":[],"is_locked":false},"extras":{"creator":"protect-status","updater":"protect-status","statuses":["member-delete-prohibited"],"term":{"paid_until":"2203-02-14T00:00:56.671Z","charges":[{"grace":"addPeriod","member":"protect-status","amount":"10.00","until":"2202-02-19T00:00:56.672Z"}]}}},"steps":[["update",{"sent":"2202-02-14T06:00:00.852Z"}]]}');
INSERT INTO "queue" VALUES(210,'protect-renew','step-3',7324992057831,'member.id: protect-renew
payload.version: 2.0
period.value: 1
protection.id: P142-EPPGATE
request.type: protection.renew
transaction.id: step-3
','dotShop protect-renew changes','{"subjects":[{"name":"dotShop protection p142-eppgate","changed":true,"contested":true}]}',211,NULL,NULL,NULL,51,0,NULL,'{"plan":{"renewal":{"frame":{"id":"P142-EPPGATE","current_expiry_day":"2203-02-14","period":{"years":1}},"years":1,"expires":"2203-02-14T00:00:57.601Z","was_auto_renewed":false},"extras":{"creator":"protect-renew","updater":"protect-renew","term":{"paid_until":"2203-02-14T00:00:57.601Z","charges":[{"grace":"addPeriod","member":"protect-renew","amount":"10.00","until":"2202-02-19T00:00:57.602Z"}]}},"price":"10.00"},"steps":[["renew",{"sent":"2202-02-14T06:00:00.816Z"}]]}');
INSERT INTO "queue" VALUES(214,'protect-delete','step-3',7324992058485,'member.id: protect-delete
payload.version: 2.0
protection.id: P144-EPPGATE
request.type: protection.delete
transaction.id: step-3
','dotShop protect-delete changes','{"subjects":[{"name":"dotShop protection p144-eppgate","changed":true,"contested":true}]}',214,NULL,NULL,2433593011434857288,53,0,NULL,'{"plan":{"deletion":{"frame":{"id":"P144-EPPGATE"},"repository_id":"P144-EPPGATE"},"extras":{"creator":"protect-delete","updater":"protect-delete","term":{"paid_until":"2203-02-14T00:00:58.309Z","charges":[{"grace":"addPeriod","member":"protect-delete","amount":"10.00","until":"2202-02-19T00:00:58.314Z"}]}},"planned":"2202-02-14T06:00:00.784Z"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.784Z"}]]}');
INSERT INTO "queue" VALUES(216,'apply','step-2',7324992058957,'contact.1.id: apply
contact.1.type: registrant
domain.evidence.type: applicant
domain.name: apply.shop
domain.right.country: LU
domain.right.name: Example Inks
domain.right.type: REG-TM-NAT
member.id: apply
payload.version: 2.0
period.value: 2
request.type: domain.apply
transaction.id: step-2
','dotShop apply changes','{"subjects":[{"name":"dnsLu contact apply","changed":false,"contested":false},{"name":"dotCam contact apply","changed":false,"contested":false},{"name":"dotShop contact apply","changed":false,"contested":false},{"name":"dotShop domain apply.shop","changed":true,"contested":true}]}',216,NULL,NULL,NULL,44,0,NULL,'{"plan":{"create":{"copies":[],"external_hosts":[],"frame":{"name":"apply.shop","period":{"years":2},"registrant":"apply","auth_info":{"password":"62jaZOtaO3TP!p.4"},"launch":{"create":{"kind":"application"}},"reference":"ca3a6baddc162ca0f6239fe20c4d1b99"},"own_hosts":[],"extras":{"creator":"apply","kept":[["domain.evidence.type","applicant"],["domain.right.country","LU"],["domain.right.name","Example Inks"],["domain.right.type","REG-TM-NAT"]]},"price":"20.00"},"phase":{}},"steps":[["apply",{"sent":"2202-02-14T06:00:00.618Z"}]]}');
INSERT INTO "queue" VALUES(218,'apply-new','step-2',7324992059538,'application.authinfo: Example-Secret-1
contact.1.id: apply-new
contact.1.type: registrant
domain.name: apply-new.shop
ens.intended.use: A shop for inks
member.id: apply-new
payload.version: 2.0
request.type: application.create
transaction.id: step-2
','dotShop apply-new changes','{"subjects":[{"name":"dnsLu contact apply-new","changed":false,"contested":false},{"name":"dotCam contact apply-new","changed":false,"contested":false},{"name":"dotShop contact apply-new","changed":false,"contested":false},{"name":"dotShop domain apply-new.shop","changed":true,"contested":true}]}',218,NULL,NULL,NULL,42,0,NULL,'{"plan":{"create":{"copies":[],"external_hosts":[],"frame":{"name":"apply-new.shop","period":{"years":1},"registrant":"apply-new","auth_info":{"password":"Example-Secret-1"},"launch":{"create":{"kind":"application"}},"reference":"7e2c1c75a48cfcf705ceab94cbed8411"},"own_hosts":[],"extras":{"creator":"apply-new","kept":[["ens.intended.use","A shop for inks"]]},"price":"10.00"},"phase":{}},"steps":[["apply",{"sent":"2202-02-14T06:00:00.68Z"}]]}');
INSERT INTO "queue" VALUES(221,'apply-modify','step-3',7324992060392,'application.authinfo: Example-Secret-1
application.id: A148-EPPGATE
application.maintainer: Example Hosting
contact.1.id: apply-modify
contact.1.type: registrant
domain.name: apply-modify.shop
member.id: apply-modify
ns.1.name: apply-modify.example.net
payload.version: 2.0
request.type: application.modify
transaction.id: step-3
','dotShop apply-modify changes','{"subjects":[{"name":"dnsLu contact apply-modify","changed":false,"contested":false},{"name":"dotCam contact apply-modify","changed":false,"contested":false},{"name":"dotShop contact apply-modify","changed":false,"contested":false},{"name":"dotShop domain apply-modify.shop","changed":true,"contested":true},{"name":"dotShop host apply-modify.example.net","changed":false,"contested":true}]}',221,NULL,NULL,NULL,37,0,NULL,'{"plan":{"copies":[],"hosts":[{"name":"apply-modify.example.net","key":"ns.1.name","action":{"create":{"name":"apply-modify.example.net"}},"extras":{"creator":"apply-modify"}}],"frame":{"name":"apply-modify.shop","add":{"name_servers":{"objects":["apply-modify.example.net"]}}},"extras":{"creator":"apply-modify","updater":"apply-modify","kept":[["application.maintainer","Example Hosting"]]}},"steps":[["host apply-modify.example.net",{"applied":{"is_pending":false,"transaction_id":"bbb8c174c6e30c5c-117"}}],["update",{"sent":"2202-02-14T06:00:01.178Z"}]]}');
INSERT INTO "queue" VALUES(224,'apply-lock','step-3',7324992061141,'application.id: A151-EPPGATE
application.status.add: member-transfer-prohibited
member.id: apply-lock
payload.version: 2.0
request.type: application.status.modify
transaction.id: step-3
','dotShop apply-lock changes','{"subjects":[{"name":"dotShop domain apply-lock.shop","changed":true,"contested":true}]}',224,NULL,NULL,2433593011434857288,39,0,NULL,'{"plan":{"difference":{"add":["clientTransferProhibited"],"remove":[],"is_locked":false},"extras":{"creator":"apply-lock","updater":"apply-lock","statuses":["member-transfer-prohibited"]}},"steps":[["update",{"sent":"2202-02-14T06:00:00.62Z"}]]}');
INSERT INTO "queue" VALUES(227,'apply-delete','step-3',7324992062061,'application.id: A154-EPPGATE
member.id: apply-delete
payload.version: 2.0
request.type: application.delete
transaction.id: step-3
','dotShop apply-delete changes','{"subjects":[{"name":"dotShop domain apply-delete.shop","changed":true,"contested":true}]}',227,NULL,NULL,2433593011434857288,37,0,NULL,'{"plan":{"frame":{"name":"apply-delete.shop"},"repository_id":"D155-EPPGATE"},"steps":[["delete",{"sent":"2202-02-14T06:00:00.619Z"}]]}');
INSERT INTO "queue" VALUES(233,'bid','step-3',7324992066518,'bid.value: 40
domain.id: D158-EPPGATE
member.id: bid
payload.version: 2.0
request.type: domain.auction.bid.create
transaction.id: step-3
','dotShop bid changes','{"subjects":[{"name":"dotShop domain bid.shop","changed":true,"contested":true}]}',233,NULL,NULL,2433593011434857288,28,0,NULL,'{"plan":{"name":"bid.shop","application":"A157-EPPGATE","maximum":40},"steps":[["bid",{"sent":"2202-02-14T06:00:00.308Z"}]]}');
INSERT INTO "queue" VALUES(235,'preauth-apply','step-2',7324992067089,'applicant.type: bookseller
credentials.code: guild
credentials.value: B-205
domain.name.1: preauth-apply.shop
ens.auth.email: books@example.org
ens.auth.name: Example Books
member.id: preauth-apply
payload.version: 2.0
request.type: ens.auth.apply
transaction.id: step-2
','dotShop preauth-apply changes','{"subjects":[{"name":"pre-authentications","changed":true,"contested":false}]}',235,NULL,NULL,NULL,23,0,NULL,'{"plan":{"reference":"1b054324fb7fbdd48db6707b428b7d78","holder":{"name":"Example Books","email":"books@example.org"},"names":["preauth-apply.shop"],"credentials":{"issuer":"sita","applicant_type":"bookseller","code":"guild","value":"B-205"}},"steps":[["create",{"sent":"2202-02-14T06:00:00.782Z"}]]}');
INSERT INTO "queue" VALUES(237,'preauth-new','step-2',7324992067715,'admin.address.city: Example City
admin.address.country: LU
admin.address.postalcode: 1234
admin.address.street.1: 1 Example Street
admin.email: admin@museum.example
admin.name: Example Museum
admin.phone: +352.100100
domain.name.1: preauth-new.shop
member.id: preauth-new
payload.version: 2.0
reg.address.city: Example City
reg.address.country: LU
reg.address.postalcode: 1234
reg.address.street.1: 1 Example Street
reg.name: Example Gallery
reg.nonprofit: yes
reg.prof.1: Example Association of Museums
reg.prof.1.no: 4711
request.type: ens.auth.create
submitter.address.city: Example City
submitter.address.country: LU
submitter.address.postalcode: 1234
submitter.address.street.1: 1 Example Street
submitter.email: submitter@museum.example
submitter.name: Example Museum
submitter.phone: +352.100100
transaction.id: step-2
','dotShop preauth-new changes','{"subjects":[{"name":"pre-authentications","changed":true,"contested":false}]}',237,NULL,NULL,NULL,21,0,NULL,'{"plan":{"reference":"c63fcf91599be2f7fd289d8b04d7c6d1","holder":{"name":"Example Gallery","email":"admin@museum.example"},"names":["preauth-new.shop"],"details":[{"name":"reg.name","value":"Example Gallery"},{"name":"reg.address.street.1","value":"1 Example Street"},{"name":"reg.address.city","value":"Example City"},{"name":"reg.address.postalcode","value":"1234"},{"name":"reg.address.country","value":"LU"},{"name":"reg.nonprofit","value":"yes"},{"name":"reg.prof.1","value":"Example Association of Museums"},{"name":"reg.prof.1.no","value":"4711"},{"name":"admin.name","value":"Example Museum"},{"name":"admin.address.street.1","value":"1 Example Street"},{"name":"admin.address.city","value":"Example City"},{"name":"admin.address.postalcode","value":"1234"},{"name":"admin.address.country","value":"LU"},{"name":"admin.phone","value":"+352.100100"},{"name":"admin.email","value":"admin@museum.example"},{"name":"submitter.name","value":"Example Museum"},{"name":"submitter.address.street.1","value":"1 Example Street"},{"name":"submitter.address.city","value":"Example City"},{"name":"submitter.address.postalcode","value":"1234"},{"name":"submitter.address.country","value":"LU"},{"name":"submitter.phone","value":"+352.100100"},{"name":"submitter.email","value":"submitter@museum.example"}]},"steps":[["create",{"sent":"2202-02-14T06:00:00.782Z"}]]}');
INSERT INTO "queue" VALUES(238,'lu-holder','step-1',7324992067982,'contact.address.city: Luxembourg
contact.address.countrycode: LU
contact.address.postalcode: 1234
contact.address.street.1: 1 Example Street
contact.authinfo: Example-Secret-1
contact.disclose: name
contact.email: alex@example.com
contact.id: lu-holder
contact.language: en
contact.name: Alex Example
contact.organization: Example Books
contact.type: registrant
contact.voice.number: +352.20000001
member.id: lu-holder
payload.version: 2.0
registry.id: dnsLu
request.type: contact.create
transaction.id: step-1
','dnsLu lu-holder changes','{"subjects":[{"name":"dnsLu contact lu-holder","changed":true,"contested":true}]}',238,NULL,NULL,NULL,24,0,NULL,'{"plan":{"id":"lu-holder","postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","auth_info":{"password":"Example-Secret-1"}},"steps":[["create",{"sent":"2202-02-14T06:00:00.366Z"}]]}');
INSERT INTO "queue" VALUES(241,'lu-new','step-3',7324992069445,'contact.1.id: lu-new-h
contact.1.type: registrant
contact.2.id: lu-new-o
contact.2.type: admin
contact.3.id: lu-new-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-new.lu
member.id: lu-new
ns.1.name: a.dns.example
ns.2.name: b.dns.example
payload.version: 2.0
period.value: 1
request.type: domain.create
transaction.id: step-3
','dnsLu lu-new changes','{"subjects":[{"name":"dnsLu contact lu-new-h","changed":false,"contested":false},{"name":"dnsLu contact lu-new-o","changed":false,"contested":false},{"name":"dnsLu domain lu-new.lu","changed":true,"contested":true},{"name":"dnsLu host a.dns.example","changed":false,"contested":true},{"name":"dnsLu host b.dns.example","changed":false,"contested":true},{"name":"dotCam contact lu-new-h","changed":false,"contested":false},{"name":"dotCam contact lu-new-o","changed":false,"contested":false},{"name":"dotShop contact lu-new-h","changed":false,"contested":false},{"name":"dotShop contact lu-new-o","changed":false,"contested":false}]}',241,NULL,NULL,2433593011434857288,20,0,NULL,'{"plan":{"copies":[],"hosts":[],"frame":{"name":"lu-new.lu","name_servers":{"objects":["a.dns.example","b.dns.example"]},"registrant":"lu-new-h","contacts":[{"role":"admin","id":"lu-new-o"},{"role":"tech","id":"lu-new-o"}],"auth_info":{"password":"ignored"},"dnslu":{"domain_create":{"idn":null,"statuses":[]}}},"extras":{"creator":"lu-new","dnslu":{"auth_info":{"password":"Example-Secret-1"}}},"price":"10.00"},"steps":[["create",{"sent":"2202-02-14T06:00:00.473Z"}]]}');
INSERT INTO "queue" VALUES(245,'lu-modify','step-4',7324992070502,'domain.name: lu-modify.lu
member.id: lu-modify
ns.1.name: a.dns.example
ns.2.name: c.dns.example
payload.version: 2.0
request.type: domain.modify
transaction.id: step-4
update: nameservers
','dnsLu lu-modify changes','{"subjects":[{"name":"dnsLu domain lu-modify.lu","changed":true,"contested":true},{"name":"dnsLu host a.dns.example","changed":false,"contested":true},{"name":"dnsLu host c.dns.example","changed":false,"contested":true}]}',245,NULL,NULL,2433593011434857288,18,0,NULL,'{"plan":{"copies":[],"hosts":[{"name":"c.dns.example","key":"ns.2.name","action":{"create":{"name":"c.dns.example"}},"extras":{"creator":"lu-modify"}}],"frame":{"name":"lu-modify.lu","add":{"name_servers":{"objects":["c.dns.example"]}},"remove":{"name_servers":{"objects":["b.dns.example"]}}},"extras":{"creator":"lu-modify","updater":"lu-modify","term":{"paid_until":"2202-12-07T01:00:22.937Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"}}},"rehosting":null},"steps":[["host c.dns.example",{"applied":{"is_pending":false,"transaction_id":"3ba1b7af05c7847254174a17daf189cd"}}],["update",{"sent":"2202-02-14T06:00:00.758Z"}]]}');
INSERT INTO "queue" VALUES(246,'lu-delete','step-4',7324992070983,'deletion.date: 2202-03-01T00:00:00Z
domain.name: lu-delete.lu
member.id: lu-delete
payload.version: 2.0
request.type: domain.delete
transaction.id: step-4
','dnsLu lu-delete changes','{"subjects":[{"name":"dnsLu domain lu-delete.lu","changed":true,"contested":true}]}',246,NULL,NULL,2433593011434857288,17,0,NULL,'{"plan":{"creator":"lu-delete","updater":"lu-delete","term":{"paid_until":"2202-12-07T01:00:24.003Z"},"dnslu":{"auth_info":{"password":"Example-Secret-1"},"deletion":"2202-03-01T00:00:00Z"}},"steps":[["schedule",{"sent":"2202-02-14T06:00:00.349Z"}]]}');
INSERT INTO "queue" VALUES(248,'lu-restore','step-5',7324992071409,'domain.name: lu-restore.lu
member.id: lu-restore
payload.version: 2.0
request.type: domain.restore
rgp.restore.comment: wrong_name
rgp.restore.reason: registrarerror
rgp.truedata: true
rgp.validuse: true
transaction.id: step-5
','dnsLu lu-restore changes','{"subjects":[{"name":"dnsLu domain lu-restore.lu","changed":true,"contested":true}]}',248,NULL,NULL,2433593011434857288,15,0,NULL,'{"plan":[{"creator":"lu-restore","updater":"lu-restore","dnslu":{"auth_info":{"password":"Example-Secret-1"}}},"50.00"],"steps":[["restore",{"sent":"2202-02-14T06:00:00.511Z"}]]}');
INSERT INTO "queue" VALUES(251,'lu-request','step-3',7324992072669,'contact.1.id: lu-request-h
contact.1.type: registrant
contact.2.id: lu-request-o
contact.2.type: admin
contact.3.id: lu-request-o
contact.3.type: tech
domain.authinfo: Example-Secret-1
domain.name: lu-request-2.lu
member.id: lu-request
payload.version: 2.0
period.value: 1
request.type: domain.transfer.request
transaction.id: step-3
','dnsLu lu-request changes','{"subjects":[{"name":"dnsLu contact lu-request-h","changed":false,"contested":false},{"name":"dnsLu contact lu-request-o","changed":false,"contested":false},{"name":"dnsLu domain lu-request-2.lu","changed":true,"contested":true},{"name":"dotCam contact lu-request-h","changed":false,"contested":false},{"name":"dotCam contact lu-request-o","changed":false,"contested":false},{"name":"dotShop contact lu-request-h","changed":false,"contested":false},{"name":"dotShop contact lu-request-o","changed":false,"contested":false}]}',251,NULL,NULL,2433593011434857288,12,0,NULL,'{"plan":{"copies":[],"hosts":[],"procedure":{"kind":"trade","holder":"lu-request-h","copies":[],"reported":null},"terms":{"name_servers":["a.dns.example","b.dns.example"],"registrant":"lu-request-h","contacts":[{"role":"admin","id":"lu-request-o"},{"role":"tech","id":"lu-request-o"}]},"transfer":{"registry":"dnsLu","name":"lu-request-2.lu","direction":"between_members","gaining":{"client":"gateway","member":"lu-request"},"losing":{"client":"gateway","member":"lu-request-2"},"started":"2202-02-14T06:00:00.509Z","initiated":"2202-02-14T06:00:00.509Z","deadline":"2202-02-21T06:00:00.509Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-3","languages":"","maintainer":null,"contacts":[["registrant","lu-request-h"],["admin","lu-request-o"],["tech","lu-request-o"]],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}},"steps":[["request",{"sent":"2202-02-14T06:00:00.51Z"}]]}');
INSERT INTO "queue" VALUES(255,'lu-cancel','step-4',7324992074285,'domain.name: lu-cancel-2.lu
member.id: lu-cancel
payload.version: 2.0
request.type: domain.transfer.cancel
transaction.id: step-4
','dnsLu lu-cancel changes','{"subjects":[{"name":"dnsLu domain lu-cancel-2.lu","changed":true,"contested":true}]}',255,NULL,NULL,2433593011434857288,11,0,NULL,'{"plan":[{"registry":"dnsLu","name":"lu-cancel-2.lu","direction":"between_members","gaining":{"client":"gateway","member":"lu-cancel"},"losing":{"client":"gateway","member":"lu-cancel-2"},"started":"2202-02-14T00:01:13.81Z","initiated":"2202-02-14T00:01:13.81Z","deadline":"2202-02-21T00:01:13.81Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-3","languages":"","maintainer":null,"contacts":[["registrant","lu-cancel-h"],["admin","lu-cancel-o"],["tech","lu-cancel-o"]],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null,"dnslu":{"kind":"trade","holder":"lu-cancel-h","copies":[],"reported":null}},{"kind":"trade","holder":"lu-cancel-h","copies":[],"reported":null}],"steps":[["cancel",{"sent":"2202-02-14T06:00:00.347Z"}]]}');
INSERT INTO "queue" VALUES(259,'lu-reject','step-4',7324992077201,'domain.name: lu-reject.lu
member.id: lu-reject
payload.version: 2.0
request.type: domain.transfer.reply
transaction.id: step-4
transfer.reply: reject
transfer.reply.reason: fraud
','dnsLu lu-reject changes','{"subjects":[{"name":"dnsLu domain lu-reject.lu","changed":true,"contested":true}]}',259,NULL,NULL,NULL,2,0,NULL,'{"plan":[{"registry":"dnsLu","name":"lu-reject.lu","direction":"between_members","gaining":{"client":"gateway","member":"lu-reject-2"},"losing":{"client":"gateway","member":"lu-reject"},"started":"2202-02-14T00:01:16.931Z","initiated":"2202-02-14T00:01:16.931Z","deadline":"2202-02-21T00:01:16.931Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-3","languages":"","maintainer":null,"contacts":[["registrant","lu-reject-2-h"],["admin","lu-reject-2-o"],["tech","lu-reject-2-o"]],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null,"dnslu":{"kind":"trade","holder":"lu-reject-2-h","copies":[],"reported":null}},{"kind":"trade","holder":"lu-reject-2-h","copies":[],"reported":null}],"steps":[["cancel",{"sent":"2202-02-14T06:00:00.481Z"}]]}');
CREATE TABLE queue_lines (
    line TEXT NOT NULL,
    is_exclusive INTEGER NOT NULL,
    turn INTEGER NOT NULL,
    command INTEGER NOT NULL,
    PRIMARY KEY (line, is_exclusive, turn)
) WITHOUT ROWID;
INSERT INTO "queue_lines" VALUES('* dnsLu contact lu-holder',1,238,238);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-cancel-2.lu',1,255,255);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-delete.lu',1,246,246);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-modify.lu',1,245,245);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-move.lu',1,85,84);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-new.lu',1,241,241);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-reject.lu',1,259,259);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-request-2.lu',1,251,251);
INSERT INTO "queue_lines" VALUES('* dnsLu domain lu-restore.lu',1,248,248);
INSERT INTO "queue_lines" VALUES('* dnsLu host a.dns.example',0,241,241);
INSERT INTO "queue_lines" VALUES('* dnsLu host a.dns.example',0,245,245);
INSERT INTO "queue_lines" VALUES('* dnsLu host b.dns.example',0,241,241);
INSERT INTO "queue_lines" VALUES('* dnsLu host c.dns.example',0,245,245);
INSERT INTO "queue_lines" VALUES('* dotCam contact c-n0f8yy903zgn9x',1,107,106);
INSERT INTO "queue_lines" VALUES('* dotCam domain domain-copy.cam',1,134,134);
INSERT INTO "queue_lines" VALUES('* dotShop contact contact-delete',1,100,100);
INSERT INTO "queue_lines" VALUES('* dotShop contact contact-lock',1,98,98);
INSERT INTO "queue_lines" VALUES('* dotShop contact contact-modify',1,96,96);
INSERT INTO "queue_lines" VALUES('* dotShop contact contact-new',1,94,94);
INSERT INTO "queue_lines" VALUES('* dotShop domain ads-begin.shop',1,90,86);
INSERT INTO "queue_lines" VALUES('* dotShop domain ads-end.shop',1,149,149);
INSERT INTO "queue_lines" VALUES('* dotShop domain ads-order.shop',1,148,148);
INSERT INTO "queue_lines" VALUES('* dotShop domain apply-delete.shop',1,227,227);
INSERT INTO "queue_lines" VALUES('* dotShop domain apply-lock.shop',1,224,224);
INSERT INTO "queue_lines" VALUES('* dotShop domain apply-modify.shop',1,221,221);
INSERT INTO "queue_lines" VALUES('* dotShop domain apply-new.shop',1,218,218);
INSERT INTO "queue_lines" VALUES('* dotShop domain apply.shop',1,216,216);
INSERT INTO "queue_lines" VALUES('* dotShop domain bid.shop',1,233,233);
INSERT INTO "queue_lines" VALUES('* dotShop domain composite.shop',1,122,121);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-delete.shop',1,140,140);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-lapse.shop',1,91,87);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-lock.shop',1,138,138);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-modify.shop',1,135,135);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-move.shop',1,92,88);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-new.shop',1,132,132);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-refund.shop',1,143,143);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-reject.shop',1,164,164);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-renew.shop',1,139,139);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-repel.shop',1,167,166);
INSERT INTO "queue_lines" VALUES('* dotShop domain domain-restore.shop',1,145,145);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-cancel-mail.shop',0,163,163);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-create-mail.shop',0,176,176);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-delete-mail.shop',0,188,188);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-modify-mail.shop',0,179,179);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-move-mail.shop',0,93,89);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-reject-mail.shop',0,168,168);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-renew-mail.shop',0,185,185);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-repel-mail.shop',0,171,170);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-request-mail.shop',0,161,161);
INSERT INTO "queue_lines" VALUES('* dotShop domain email-status-mail.shop',0,182,182);
INSERT INTO "queue_lines" VALUES('* dotShop domain host-modify.shop',0,114,114);
INSERT INTO "queue_lines" VALUES('* dotShop domain host-new.shop',0,110,110);
INSERT INTO "queue_lines" VALUES('* dotShop domain in-arrive.shop',1,155,154);
INSERT INTO "queue_lines" VALUES('* dotShop domain in-cancel.shop',1,152,152);
INSERT INTO "queue_lines" VALUES('* dotShop domain in-delegate.shop',1,160,159);
INSERT INTO "queue_lines" VALUES('* dotShop domain in-request.shop',1,150,150);
INSERT INTO "queue_lines" VALUES('* dotShop domain mail.shop',1,127,125);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-cancel-mail.shop',1,163,163);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-create-mail.shop',1,176,176);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-delete-mail.shop',1,188,188);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-modify-mail.shop',1,179,179);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-move-mail.shop',1,93,89);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-reject-mail.shop',1,168,168);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-renew-mail.shop',1,185,185);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-repel-mail.shop',1,171,170);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-request-mail.shop',1,161,161);
INSERT INTO "queue_lines" VALUES('* dotShop email post@email-status-mail.shop',1,182,182);
INSERT INTO "queue_lines" VALUES('* dotShop host apply-modify.example.net',0,221,221);
INSERT INTO "queue_lines" VALUES('* dotShop host composite.example.net',0,122,121);
INSERT INTO "queue_lines" VALUES('* dotShop host dns.host-modify.shop',1,114,114);
INSERT INTO "queue_lines" VALUES('* dotShop host domain-modify.example.net',0,135,135);
INSERT INTO "queue_lines" VALUES('* dotShop host domain-new.example.net',0,132,132);
INSERT INTO "queue_lines" VALUES('* dotShop host host-delete.example.net',1,118,118);
INSERT INTO "queue_lines" VALUES('* dotShop host host-lock.example.net',1,116,116);
INSERT INTO "queue_lines" VALUES('* dotShop host in-delegate.example.net',0,160,159);
INSERT INTO "queue_lines" VALUES('* dotShop host ns.domain-modify.shop',1,135,135);
INSERT INTO "queue_lines" VALUES('* dotShop host ns.domain-new.shop',1,132,132);
INSERT INTO "queue_lines" VALUES('* dotShop host ns.host-modify.shop',1,114,114);
INSERT INTO "queue_lines" VALUES('* dotShop host ns.host-new.shop',1,110,110);
INSERT INTO "queue_lines" VALUES('* dotShop protection p138-eppgate',1,204,204);
INSERT INTO "queue_lines" VALUES('* dotShop protection p140-eppgate',1,207,207);
INSERT INTO "queue_lines" VALUES('* dotShop protection p142-eppgate',1,211,210);
INSERT INTO "queue_lines" VALUES('* dotShop protection p144-eppgate',1,214,214);
INSERT INTO "queue_lines" VALUES('* dotShop watch w131-eppgate',1,193,193);
INSERT INTO "queue_lines" VALUES('* dotShop watch w133-eppgate',1,196,196);
INSERT INTO "queue_lines" VALUES('* dotShop watch w135-eppgate',1,199,199);
INSERT INTO "queue_lines" VALUES('ads-begin dotShop domain ads-begin.shop',1,86,86);
INSERT INTO "queue_lines" VALUES('ads-end dotShop domain ads-end.shop',1,149,149);
INSERT INTO "queue_lines" VALUES('ads-order dotShop domain ads-order.shop',1,148,148);
INSERT INTO "queue_lines" VALUES('apply dnsLu contact apply',0,216,216);
INSERT INTO "queue_lines" VALUES('apply dotCam contact apply',0,216,216);
INSERT INTO "queue_lines" VALUES('apply dotShop contact apply',0,216,216);
INSERT INTO "queue_lines" VALUES('apply dotShop domain apply.shop',1,216,216);
INSERT INTO "queue_lines" VALUES('apply-delete dotShop domain apply-delete.shop',1,227,227);
INSERT INTO "queue_lines" VALUES('apply-lock dotShop domain apply-lock.shop',1,224,224);
INSERT INTO "queue_lines" VALUES('apply-modify dnsLu contact apply-modify',0,221,221);
INSERT INTO "queue_lines" VALUES('apply-modify dotCam contact apply-modify',0,221,221);
INSERT INTO "queue_lines" VALUES('apply-modify dotShop contact apply-modify',0,221,221);
INSERT INTO "queue_lines" VALUES('apply-modify dotShop domain apply-modify.shop',1,221,221);
INSERT INTO "queue_lines" VALUES('apply-modify dotShop host apply-modify.example.net',0,221,221);
INSERT INTO "queue_lines" VALUES('apply-new dnsLu contact apply-new',0,218,218);
INSERT INTO "queue_lines" VALUES('apply-new dotCam contact apply-new',0,218,218);
INSERT INTO "queue_lines" VALUES('apply-new dotShop contact apply-new',0,218,218);
INSERT INTO "queue_lines" VALUES('apply-new dotShop domain apply-new.shop',1,218,218);
INSERT INTO "queue_lines" VALUES('bid dotShop domain bid.shop',1,233,233);
INSERT INTO "queue_lines" VALUES('composite barrier',1,121,121);
INSERT INTO "queue_lines" VALUES('composite dnsLu contact composite',0,121,121);
INSERT INTO "queue_lines" VALUES('composite dotCam contact composite',0,121,121);
INSERT INTO "queue_lines" VALUES('composite dotShop contact composite',0,121,121);
INSERT INTO "queue_lines" VALUES('composite dotShop domain composite.shop',1,121,121);
INSERT INTO "queue_lines" VALUES('composite dotShop host composite.example.net',1,121,121);
INSERT INTO "queue_lines" VALUES('composite dotShop host ids',0,121,121);
INSERT INTO "queue_lines" VALUES('contact-copy dnsLu contact contact-copy',1,102,102);
INSERT INTO "queue_lines" VALUES('contact-copy dotShop contact contact-copy',1,102,102);
INSERT INTO "queue_lines" VALUES('contact-delete dotShop contact contact-delete',1,100,100);
INSERT INTO "queue_lines" VALUES('contact-follow dotCam contact c-n0f8yy903zgn9x',1,106,106);
INSERT INTO "queue_lines" VALUES('contact-lock dotShop contact contact-lock',1,98,98);
INSERT INTO "queue_lines" VALUES('contact-modify dotShop contact contact-modify',1,96,96);
INSERT INTO "queue_lines" VALUES('contact-new dotShop contact contact-new',1,94,94);
INSERT INTO "queue_lines" VALUES('domain-copy dnsLu contact domain-copy',1,134,134);
INSERT INTO "queue_lines" VALUES('domain-copy dotCam contact domain-copy',0,134,134);
INSERT INTO "queue_lines" VALUES('domain-copy dotCam domain domain-copy.cam',1,134,134);
INSERT INTO "queue_lines" VALUES('domain-copy dotShop contact domain-copy',1,134,134);
INSERT INTO "queue_lines" VALUES('domain-delete dotShop domain domain-delete.shop',1,140,140);
INSERT INTO "queue_lines" VALUES('domain-lapse dotShop domain domain-lapse.shop',1,87,87);
INSERT INTO "queue_lines" VALUES('domain-lock dotShop domain domain-lock.shop',1,138,138);
INSERT INTO "queue_lines" VALUES('domain-modify dnsLu contact heir',0,135,135);
INSERT INTO "queue_lines" VALUES('domain-modify dotCam contact heir',0,135,135);
INSERT INTO "queue_lines" VALUES('domain-modify dotShop contact heir',0,135,135);
INSERT INTO "queue_lines" VALUES('domain-modify dotShop domain domain-modify.shop',1,135,135);
INSERT INTO "queue_lines" VALUES('domain-modify dotShop host domain-modify.example.net',0,135,135);
INSERT INTO "queue_lines" VALUES('domain-modify dotShop host ns.domain-modify.shop',1,135,135);
INSERT INTO "queue_lines" VALUES('domain-move-2 dotShop domain domain-move.shop',1,88,88);
INSERT INTO "queue_lines" VALUES('domain-new dnsLu contact domain-new',0,132,132);
INSERT INTO "queue_lines" VALUES('domain-new dotCam contact domain-new',0,132,132);
INSERT INTO "queue_lines" VALUES('domain-new dotShop contact domain-new',0,132,132);
INSERT INTO "queue_lines" VALUES('domain-new dotShop domain domain-new.shop',1,132,132);
INSERT INTO "queue_lines" VALUES('domain-new dotShop host domain-new.example.net',0,132,132);
INSERT INTO "queue_lines" VALUES('domain-new dotShop host ns.domain-new.shop',1,132,132);
INSERT INTO "queue_lines" VALUES('domain-refund dotShop domain domain-refund.shop',1,143,143);
INSERT INTO "queue_lines" VALUES('domain-reject dotShop domain domain-reject.shop',1,164,164);
INSERT INTO "queue_lines" VALUES('domain-renew dotShop domain domain-renew.shop',1,139,139);
INSERT INTO "queue_lines" VALUES('domain-repel dotShop domain domain-repel.shop',1,166,166);
INSERT INTO "queue_lines" VALUES('domain-restore dotShop domain domain-restore.shop',1,145,145);
INSERT INTO "queue_lines" VALUES('email-cancel dotShop domain email-cancel-mail.shop',0,163,163);
INSERT INTO "queue_lines" VALUES('email-cancel dotShop email post@email-cancel-mail.shop',1,163,163);
INSERT INTO "queue_lines" VALUES('email-create dnsLu contact email-create',0,176,176);
INSERT INTO "queue_lines" VALUES('email-create dotCam contact email-create',0,176,176);
INSERT INTO "queue_lines" VALUES('email-create dotShop contact email-create',0,176,176);
INSERT INTO "queue_lines" VALUES('email-create dotShop domain email-create-mail.shop',0,176,176);
INSERT INTO "queue_lines" VALUES('email-create dotShop email post@email-create-mail.shop',1,176,176);
INSERT INTO "queue_lines" VALUES('email-delete dotShop domain email-delete-mail.shop',0,188,188);
INSERT INTO "queue_lines" VALUES('email-delete dotShop email post@email-delete-mail.shop',1,188,188);
INSERT INTO "queue_lines" VALUES('email-modify dotShop domain email-modify-mail.shop',0,179,179);
INSERT INTO "queue_lines" VALUES('email-modify dotShop email post@email-modify-mail.shop',1,179,179);
INSERT INTO "queue_lines" VALUES('email-move-2 dotShop domain email-move-mail.shop',0,89,89);
INSERT INTO "queue_lines" VALUES('email-move-2 dotShop email post@email-move-mail.shop',1,89,89);
INSERT INTO "queue_lines" VALUES('email-reject dotShop domain email-reject-mail.shop',0,168,168);
INSERT INTO "queue_lines" VALUES('email-reject dotShop email post@email-reject-mail.shop',1,168,168);
INSERT INTO "queue_lines" VALUES('email-renew dotShop domain email-renew-mail.shop',0,185,185);
INSERT INTO "queue_lines" VALUES('email-renew dotShop email post@email-renew-mail.shop',1,185,185);
INSERT INTO "queue_lines" VALUES('email-repel dotShop domain email-repel-mail.shop',0,170,170);
INSERT INTO "queue_lines" VALUES('email-repel dotShop email post@email-repel-mail.shop',1,170,170);
INSERT INTO "queue_lines" VALUES('email-request dotShop domain email-request-mail.shop',0,161,161);
INSERT INTO "queue_lines" VALUES('email-request dotShop email post@email-request-mail.shop',1,161,161);
INSERT INTO "queue_lines" VALUES('email-status dotShop domain email-status-mail.shop',0,182,182);
INSERT INTO "queue_lines" VALUES('email-status dotShop email post@email-status-mail.shop',1,182,182);
INSERT INTO "queue_lines" VALUES('host-delete dotShop host host-delete.example.net',1,118,118);
INSERT INTO "queue_lines" VALUES('host-delete dotShop host ids',0,118,118);
INSERT INTO "queue_lines" VALUES('host-lock dotShop host host-lock.example.net',1,116,116);
INSERT INTO "queue_lines" VALUES('host-lock dotShop host ids',0,116,116);
INSERT INTO "queue_lines" VALUES('host-modify dotShop domain host-modify.shop',0,114,114);
INSERT INTO "queue_lines" VALUES('host-modify dotShop host dns.host-modify.shop',1,114,114);
INSERT INTO "queue_lines" VALUES('host-modify dotShop host ids',0,114,114);
INSERT INTO "queue_lines" VALUES('host-modify dotShop host ns.host-modify.shop',1,114,114);
INSERT INTO "queue_lines" VALUES('host-new dotShop domain host-new.shop',0,110,110);
INSERT INTO "queue_lines" VALUES('host-new dotShop host ids',0,110,110);
INSERT INTO "queue_lines" VALUES('host-new dotShop host ns.host-new.shop',1,110,110);
INSERT INTO "queue_lines" VALUES('in-arrive dotShop domain in-arrive.shop',1,154,154);
INSERT INTO "queue_lines" VALUES('in-cancel dotShop domain in-cancel.shop',1,152,152);
INSERT INTO "queue_lines" VALUES('in-delegate dotShop domain in-delegate.shop',1,159,159);
INSERT INTO "queue_lines" VALUES('in-delegate dotShop host in-delegate.example.net',0,159,159);
INSERT INTO "queue_lines" VALUES('in-request dotShop domain in-request.shop',1,150,150);
INSERT INTO "queue_lines" VALUES('lu-cancel dnsLu domain lu-cancel-2.lu',1,255,255);
INSERT INTO "queue_lines" VALUES('lu-delete dnsLu domain lu-delete.lu',1,246,246);
INSERT INTO "queue_lines" VALUES('lu-holder dnsLu contact lu-holder',1,238,238);
INSERT INTO "queue_lines" VALUES('lu-modify dnsLu domain lu-modify.lu',1,245,245);
INSERT INTO "queue_lines" VALUES('lu-modify dnsLu host a.dns.example',0,245,245);
INSERT INTO "queue_lines" VALUES('lu-modify dnsLu host c.dns.example',0,245,245);
INSERT INTO "queue_lines" VALUES('lu-move-2 dnsLu domain lu-move.lu',1,84,84);
INSERT INTO "queue_lines" VALUES('lu-new dnsLu contact lu-new-h',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dnsLu contact lu-new-o',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dnsLu domain lu-new.lu',1,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dnsLu host a.dns.example',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dnsLu host b.dns.example',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dotCam contact lu-new-h',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dotCam contact lu-new-o',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dotShop contact lu-new-h',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-new dotShop contact lu-new-o',0,241,241);
INSERT INTO "queue_lines" VALUES('lu-reject dnsLu domain lu-reject.lu',1,259,259);
INSERT INTO "queue_lines" VALUES('lu-request dnsLu contact lu-request-h',0,251,251);
INSERT INTO "queue_lines" VALUES('lu-request dnsLu contact lu-request-o',0,251,251);
INSERT INTO "queue_lines" VALUES('lu-request dnsLu domain lu-request-2.lu',1,251,251);
INSERT INTO "queue_lines" VALUES('lu-request dotCam contact lu-request-h',0,251,251);
INSERT INTO "queue_lines" VALUES('lu-request dotCam contact lu-request-o',0,251,251);
INSERT INTO "queue_lines" VALUES('lu-request dotShop contact lu-request-h',0,251,251);
INSERT INTO "queue_lines" VALUES('lu-request dotShop contact lu-request-o',0,251,251);
INSERT INTO "queue_lines" VALUES('lu-restore dnsLu domain lu-restore.lu',1,248,248);
INSERT INTO "queue_lines" VALUES('mail dotShop domain mail.shop',1,125,125);
INSERT INTO "queue_lines" VALUES('mail dotShop domain mail.shop',1,126,126);
INSERT INTO "queue_lines" VALUES('preauth-apply pre-authentications',1,235,235);
INSERT INTO "queue_lines" VALUES('preauth-new pre-authentications',1,237,237);
INSERT INTO "queue_lines" VALUES('protect-create dnsLu contact protect-create',0,201,201);
INSERT INTO "queue_lines" VALUES('protect-create dotCam contact protect-create',0,201,201);
INSERT INTO "queue_lines" VALUES('protect-create dotShop contact protect-create',0,201,201);
INSERT INTO "queue_lines" VALUES('protect-delete dotShop protection p144-eppgate',1,214,214);
INSERT INTO "queue_lines" VALUES('protect-modify dotShop protection p138-eppgate',1,204,204);
INSERT INTO "queue_lines" VALUES('protect-renew dotShop protection p142-eppgate',1,210,210);
INSERT INTO "queue_lines" VALUES('protect-status dotShop protection p140-eppgate',1,207,207);
INSERT INTO "queue_lines" VALUES('watch-create dnsLu contact watch-create',0,190,190);
INSERT INTO "queue_lines" VALUES('watch-create dotCam contact watch-create',0,190,190);
INSERT INTO "queue_lines" VALUES('watch-create dotShop contact watch-create',0,190,190);
INSERT INTO "queue_lines" VALUES('watch-delete dotShop watch w135-eppgate',1,199,199);
INSERT INTO "queue_lines" VALUES('watch-modify dotShop watch w131-eppgate',1,193,193);
INSERT INTO "queue_lines" VALUES('watch-renew dotShop watch w133-eppgate',1,196,196);
INSERT INTO "queue_lines" VALUES('zones zones',1,119,119);
CREATE TABLE queue_sizes (
    member TEXT NOT NULL PRIMARY KEY,
    size INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO "queue_sizes" VALUES('ads-begin',1);
INSERT INTO "queue_sizes" VALUES('ads-end',1);
INSERT INTO "queue_sizes" VALUES('ads-order',1);
INSERT INTO "queue_sizes" VALUES('ads-running',0);
INSERT INTO "queue_sizes" VALUES('apply',1);
INSERT INTO "queue_sizes" VALUES('apply-delete',1);
INSERT INTO "queue_sizes" VALUES('apply-lock',1);
INSERT INTO "queue_sizes" VALUES('apply-modify',1);
INSERT INTO "queue_sizes" VALUES('apply-new',1);
INSERT INTO "queue_sizes" VALUES('bid',1);
INSERT INTO "queue_sizes" VALUES('bid-2',0);
INSERT INTO "queue_sizes" VALUES('composite',1);
INSERT INTO "queue_sizes" VALUES('contact-copy',1);
INSERT INTO "queue_sizes" VALUES('contact-delete',1);
INSERT INTO "queue_sizes" VALUES('contact-follow',1);
INSERT INTO "queue_sizes" VALUES('contact-lock',1);
INSERT INTO "queue_sizes" VALUES('contact-modify',1);
INSERT INTO "queue_sizes" VALUES('contact-new',1);
INSERT INTO "queue_sizes" VALUES('domain-copy',1);
INSERT INTO "queue_sizes" VALUES('domain-delete',1);
INSERT INTO "queue_sizes" VALUES('domain-lapse',1);
INSERT INTO "queue_sizes" VALUES('domain-lock',1);
INSERT INTO "queue_sizes" VALUES('domain-modify',1);
INSERT INTO "queue_sizes" VALUES('domain-move',0);
INSERT INTO "queue_sizes" VALUES('domain-move-2',1);
INSERT INTO "queue_sizes" VALUES('domain-new',1);
INSERT INTO "queue_sizes" VALUES('domain-refund',1);
INSERT INTO "queue_sizes" VALUES('domain-reject',1);
INSERT INTO "queue_sizes" VALUES('domain-renew',1);
INSERT INTO "queue_sizes" VALUES('domain-repel',1);
INSERT INTO "queue_sizes" VALUES('domain-repel-2',0);
INSERT INTO "queue_sizes" VALUES('domain-restore',1);
INSERT INTO "queue_sizes" VALUES('email-cancel',1);
INSERT INTO "queue_sizes" VALUES('email-create',1);
INSERT INTO "queue_sizes" VALUES('email-delete',1);
INSERT INTO "queue_sizes" VALUES('email-modify',1);
INSERT INTO "queue_sizes" VALUES('email-move',0);
INSERT INTO "queue_sizes" VALUES('email-move-2',1);
INSERT INTO "queue_sizes" VALUES('email-reject',1);
INSERT INTO "queue_sizes" VALUES('email-renew',1);
INSERT INTO "queue_sizes" VALUES('email-repel',1);
INSERT INTO "queue_sizes" VALUES('email-repel-2',0);
INSERT INTO "queue_sizes" VALUES('email-request',1);
INSERT INTO "queue_sizes" VALUES('email-status',1);
INSERT INTO "queue_sizes" VALUES('host-delete',1);
INSERT INTO "queue_sizes" VALUES('host-lock',1);
INSERT INTO "queue_sizes" VALUES('host-modify',1);
INSERT INTO "queue_sizes" VALUES('host-new',1);
INSERT INTO "queue_sizes" VALUES('in-arrive',1);
INSERT INTO "queue_sizes" VALUES('in-cancel',1);
INSERT INTO "queue_sizes" VALUES('in-delegate',1);
INSERT INTO "queue_sizes" VALUES('in-request',1);
INSERT INTO "queue_sizes" VALUES('keeper',0);
INSERT INTO "queue_sizes" VALUES('lu-cancel',1);
INSERT INTO "queue_sizes" VALUES('lu-cancel-2',0);
INSERT INTO "queue_sizes" VALUES('lu-delete',1);
INSERT INTO "queue_sizes" VALUES('lu-holder',1);
INSERT INTO "queue_sizes" VALUES('lu-modify',1);
INSERT INTO "queue_sizes" VALUES('lu-move',0);
INSERT INTO "queue_sizes" VALUES('lu-move-2',1);
INSERT INTO "queue_sizes" VALUES('lu-new',1);
INSERT INTO "queue_sizes" VALUES('lu-reject',1);
INSERT INTO "queue_sizes" VALUES('lu-reject-2',0);
INSERT INTO "queue_sizes" VALUES('lu-request',1);
INSERT INTO "queue_sizes" VALUES('lu-request-2',0);
INSERT INTO "queue_sizes" VALUES('lu-restore',1);
INSERT INTO "queue_sizes" VALUES('lu-waiting',0);
INSERT INTO "queue_sizes" VALUES('mail',2);
INSERT INTO "queue_sizes" VALUES('preauth-apply',1);
INSERT INTO "queue_sizes" VALUES('preauth-new',1);
INSERT INTO "queue_sizes" VALUES('protect-create',1);
INSERT INTO "queue_sizes" VALUES('protect-delete',1);
INSERT INTO "queue_sizes" VALUES('protect-modify',1);
INSERT INTO "queue_sizes" VALUES('protect-renew',1);
INSERT INTO "queue_sizes" VALUES('protect-status',1);
INSERT INTO "queue_sizes" VALUES('watch-create',1);
INSERT INTO "queue_sizes" VALUES('watch-delete',1);
INSERT INTO "queue_sizes" VALUES('watch-modify',1);
INSERT INTO "queue_sizes" VALUES('watch-renew',1);
INSERT INTO "queue_sizes" VALUES('watch-report',0);
INSERT INTO "queue_sizes" VALUES('zones',1);
CREATE TABLE received_mails (
    digest BLOB NOT NULL PRIMARY KEY,
    received INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO "received_mails" VALUES(X'DE3028B7B2670C26E10C02F22524C4B1485A22AB8A32F0CCAB3D3B68CD22706F',7324992036553);
CREATE TABLE registrar_ledger (
    registrar TEXT NOT NULL,
    number INTEGER NOT NULL,
    posted_at INTEGER NOT NULL,
    change INTEGER NOT NULL,
    new_balance INTEGER NOT NULL,
    cause TEXT NOT NULL,
    object TEXT,
    PRIMARY KEY (registrar, number)
) WITHOUT ROWID;
INSERT INTO "registrar_ledger" VALUES('outsider',1,7319030420919,-100000,-100000,'create','in-request.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',2,7319030420944,-100000,-200000,'create','in-cancel.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',3,7319030420970,-100000,-300000,'create','in-arrive.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',4,7319030420998,-100000,-400000,'create','in-delegate.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',5,7319030421029,-100000,-500000,'create','post@email-request-mail.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',6,7319030421057,-100000,-600000,'create','post@email-cancel-mail.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',7,7324992044269,-100000,-700000,'transfer','domain-reject.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',8,7324992045718,-100000,-800000,'transfer','domain-repel.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',9,7324992046677,-100000,-900000,'transfer','post@email-reject-mail.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',10,7324992048669,-100000,-1000000,'transfer','post@email-repel-mail.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',11,7325013600644,100000,-900000,'transfer refund','post@email-reject-mail.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',12,7325013600728,100000,-800000,'transfer refund','domain-reject.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',13,7325013600729,100000,-700000,'transfer refund','domain-repel.shop');
INSERT INTO "registrar_ledger" VALUES('outsider',14,7325013601195,100000,-600000,'transfer refund','post@email-repel-mail.shop');
CREATE TABLE registrars (
    id TEXT NOT NULL PRIMARY KEY,
    password_hash TEXT NOT NULL,
    certificates TEXT NOT NULL, -- a JSON array of SHA-256 fingerprints; empty if none is needed
    is_prepaid INTEGER NOT NULL,
    -- Running totals of `registrar_ledger`.
    balance INTEGER NOT NULL DEFAULT 0,
    last_entry INTEGER NOT NULL DEFAULT 0
) WITHOUT ROWID;
INSERT INTO "registrars" VALUES('outsider','$argon2id$v=19$m=19456,t=2,p=1$jcWMvrjOjeRoCvmqViTWsg$kr+S4i0+7BMx/IIcmdF0hAKDioFf1gYLMSwJ38HHfTc','[]',0,-600000,14);
CREATE TABLE registry_accounts (
    registry TEXT NOT NULL PRIMARY KEY,
    seen INTEGER NOT NULL,
    balance TEXT,               -- absent if the latest word was a warning
    credit TEXT NOT NULL,
    warned INTEGER              -- when its latest warning came
) WITHOUT ROWID;
CREATE TABLE registry_applications (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    domain TEXT NOT NULL,
    reference TEXT,             -- the client's id and its reference
    is_open INTEGER NOT NULL
);
INSERT INTO "registry_applications" VALUES(148,'dotshop','apply-modify.shop','gateway
63e538d0c08a066e39ab81b265e0c3e6',1);
INSERT INTO "registry_applications" VALUES(151,'dotshop','apply-lock.shop','gateway
4a48a553885da1d785bacb302ef37db0',1);
INSERT INTO "registry_applications" VALUES(154,'dotshop','apply-delete.shop','gateway
6619186a9eef6817be0dc80fe42b8382',0);
INSERT INTO "registry_applications" VALUES(157,'dotshop','bid.shop','gateway
bca4ce28acd064a24b67929cd66b1891',1);
INSERT INTO "registry_applications" VALUES(160,'dotshop','bid.shop','gateway
7f1e8602f119a924aecd1695bea8c86e',1);
INSERT INTO "registry_applications" VALUES(183,'dotshop','apply.shop','gateway
ca3a6baddc162ca0f6239fe20c4d1b99',1);
INSERT INTO "registry_applications" VALUES(186,'dotshop','apply-new.shop','gateway
7e2c1c75a48cfcf705ceab94cbed8411',1);
CREATE TABLE registry_auction_steps (
    auction INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    reached INTEGER NOT NULL,
    price INTEGER NOT NULL,     -- in whole units
    leader INTEGER NOT NULL,    -- its place among the auction's bidders
    PRIMARY KEY (auction, revision)
) WITHOUT ROWID;
INSERT INTO "registry_auction_steps" VALUES(1,2,7324992065781,1,1);
INSERT INTO "registry_auction_steps" VALUES(1,3,7325013600725,21,0);
CREATE TABLE registry_auctions (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    name TEXT NOT NULL,
    due INTEGER,                -- when it opens or ends; absent once it is over
    leading_sponsor TEXT,       -- while it runs: the registrar that leads
    held INTEGER NOT NULL,      -- and what that one cannot spend
    details TEXT NOT NULL       -- JSON
);
INSERT INTO "registry_auctions" VALUES(1,'dotshop','bid.shop',7325596865522,'gateway',400000,'{"number":1,"name":"bid.shop","phase":"open","revision":3,"bidding":{"rules":{"days":7,"increment":1,"extension_minutes":1440},"bidders":[{"application":"A157-EPPGATE","sponsor":"gateway","registrant":"bid","maximum":40,"is_out":false},{"application":"A160-EPPGATE","sponsor":"gateway","registrant":"bid-2","maximum":20,"is_out":false}],"leader":0,"price":21,"opened":"2202-02-14T00:01:05.522Z","extended":null},"stage":"running"}');
CREATE TABLE registry_claims (
    registry TEXT NOT NULL,
    name TEXT NOT NULL,         -- a pattern, or an address's domain after an at sign
    number INTEGER NOT NULL,    -- of the watch, protection or address
    kind TEXT NOT NULL,
    creator TEXT NOT NULL,
    reference TEXT,             -- by which a repeat of its create is known
    PRIMARY KEY (registry, name, number)
) WITHOUT ROWID;
INSERT INTO "registry_claims" VALUES('dotshop','@email-cancel-mail.shop',44,'email','outsider',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-create-mail.shop',181,'email','gateway',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-modify-mail.shop',122,'email','gateway',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-move-mail.shop',54,'email','gateway',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-reject-mail.shop',52,'email','gateway',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-renew-mail.shop',126,'email','gateway',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-repel-mail.shop',56,'email','gateway',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-request-mail.shop',43,'email','outsider',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','@email-status-mail.shop',124,'email','gateway',NULL);
INSERT INTO "registry_claims" VALUES('dotshop','protect-create',191,'protection','gateway','796cf7aa4b2697a11350f492413db27a');
INSERT INTO "registry_claims" VALUES('dotshop','protect-modify',138,'protection','gateway','f7e72944e593515b99f57a83064b2437');
INSERT INTO "registry_claims" VALUES('dotshop','protect-renew',142,'protection','gateway','e98f687a361b390e9810525fba60ce88');
INSERT INTO "registry_claims" VALUES('dotshop','protect-status',140,'protection','gateway','3e9b0b1a97bd50c4a9ddffcfbc22805b');
INSERT INTO "registry_claims" VALUES('dotshop','watch-create',194,'watch','gateway','4d0b4ba783e8ee0979b1c22b91be8b0c');
INSERT INTO "registry_claims" VALUES('dotshop','watch-modify',131,'watch','gateway','cac98be79b642dd4f933b4e4a95e3a51');
INSERT INTO "registry_claims" VALUES('dotshop','watch-renew',133,'watch','gateway','d836a90b42fd3dbd8393694df7a455a0');
INSERT INTO "registry_claims" VALUES('dotshop','watch-report',118,'watch','gateway','97c558c373edc104a4253c23c1a87c59');
CREATE TABLE registry_examinations (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    object INTEGER NOT NULL,    -- in registry_objects, whose details have the command
    purpose TEXT NOT NULL,      -- JSON
    due INTEGER NOT NULL
);
INSERT INTO "registry_examinations" VALUES(10,'dnslu',189,'"Domain"',7325017200835);
INSERT INTO "registry_examinations" VALUES(11,'dnslu',61,'"Domain"',7325017200980);
CREATE TABLE registry_links (
    target INTEGER NOT NULL,
    domain INTEGER NOT NULL,
    PRIMARY KEY (target, domain)
) WITHOUT ROWID;
INSERT INTO "registry_links" VALUES(1,39);
INSERT INTO "registry_links" VALUES(1,40);
INSERT INTO "registry_links" VALUES(1,43);
INSERT INTO "registry_links" VALUES(1,44);
INSERT INTO "registry_links" VALUES(2,3);
INSERT INTO "registry_links" VALUES(2,12);
INSERT INTO "registry_links" VALUES(2,14);
INSERT INTO "registry_links" VALUES(2,15);
INSERT INTO "registry_links" VALUES(2,16);
INSERT INTO "registry_links" VALUES(2,17);
INSERT INTO "registry_links" VALUES(2,18);
INSERT INTO "registry_links" VALUES(2,107);
INSERT INTO "registry_links" VALUES(4,5);
INSERT INTO "registry_links" VALUES(6,7);
INSERT INTO "registry_links" VALUES(6,8);
INSERT INTO "registry_links" VALUES(9,8);
INSERT INTO "registry_links" VALUES(10,8);
INSERT INTO "registry_links" VALUES(11,12);
INSERT INTO "registry_links" VALUES(13,12);
INSERT INTO "registry_links" VALUES(19,20);
INSERT INTO "registry_links" VALUES(24,23);
INSERT INTO "registry_links" VALUES(25,26);
INSERT INTO "registry_links" VALUES(27,28);
INSERT INTO "registry_links" VALUES(29,30);
INSERT INTO "registry_links" VALUES(31,33);
INSERT INTO "registry_links" VALUES(32,33);
INSERT INTO "registry_links" VALUES(34,33);
INSERT INTO "registry_links" VALUES(45,46);
INSERT INTO "registry_links" VALUES(49,50);
INSERT INTO "registry_links" VALUES(51,52);
INSERT INTO "registry_links" VALUES(55,56);
INSERT INTO "registry_links" VALUES(57,61);
INSERT INTO "registry_links" VALUES(58,61);
INSERT INTO "registry_links" VALUES(59,61);
INSERT INTO "registry_links" VALUES(59,64);
INSERT INTO "registry_links" VALUES(59,67);
INSERT INTO "registry_links" VALUES(59,70);
INSERT INTO "registry_links" VALUES(59,73);
INSERT INTO "registry_links" VALUES(59,76);
INSERT INTO "registry_links" VALUES(59,79);
INSERT INTO "registry_links" VALUES(59,166);
INSERT INTO "registry_links" VALUES(59,189);
INSERT INTO "registry_links" VALUES(60,61);
INSERT INTO "registry_links" VALUES(60,64);
INSERT INTO "registry_links" VALUES(60,67);
INSERT INTO "registry_links" VALUES(60,70);
INSERT INTO "registry_links" VALUES(60,73);
INSERT INTO "registry_links" VALUES(60,76);
INSERT INTO "registry_links" VALUES(60,79);
INSERT INTO "registry_links" VALUES(60,166);
INSERT INTO "registry_links" VALUES(60,189);
INSERT INTO "registry_links" VALUES(62,64);
INSERT INTO "registry_links" VALUES(63,64);
INSERT INTO "registry_links" VALUES(65,67);
INSERT INTO "registry_links" VALUES(66,67);
INSERT INTO "registry_links" VALUES(68,70);
INSERT INTO "registry_links" VALUES(69,70);
INSERT INTO "registry_links" VALUES(71,73);
INSERT INTO "registry_links" VALUES(72,73);
INSERT INTO "registry_links" VALUES(74,76);
INSERT INTO "registry_links" VALUES(75,76);
INSERT INTO "registry_links" VALUES(80,37);
INSERT INTO "registry_links" VALUES(80,86);
INSERT INTO "registry_links" VALUES(81,37);
INSERT INTO "registry_links" VALUES(81,86);
INSERT INTO "registry_links" VALUES(83,37);
INSERT INTO "registry_links" VALUES(88,79);
INSERT INTO "registry_links" VALUES(89,79);
INSERT INTO "registry_links" VALUES(96,97);
INSERT INTO "registry_links" VALUES(98,99);
INSERT INTO "registry_links" VALUES(103,177);
INSERT INTO "registry_links" VALUES(104,177);
INSERT INTO "registry_links" VALUES(105,106);
INSERT INTO "registry_links" VALUES(108,197);
INSERT INTO "registry_links" VALUES(110,111);
INSERT INTO "registry_links" VALUES(114,115);
INSERT INTO "registry_links" VALUES(116,42);
INSERT INTO "registry_links" VALUES(117,118);
INSERT INTO "registry_links" VALUES(117,119);
INSERT INTO "registry_links" VALUES(120,181);
INSERT INTO "registry_links" VALUES(121,122);
INSERT INTO "registry_links" VALUES(123,124);
INSERT INTO "registry_links" VALUES(125,126);
INSERT INTO "registry_links" VALUES(129,194);
INSERT INTO "registry_links" VALUES(130,131);
INSERT INTO "registry_links" VALUES(132,133);
INSERT INTO "registry_links" VALUES(136,191);
INSERT INTO "registry_links" VALUES(137,138);
INSERT INTO "registry_links" VALUES(139,140);
INSERT INTO "registry_links" VALUES(141,142);
INSERT INTO "registry_links" VALUES(145,183);
INSERT INTO "registry_links" VALUES(146,186);
INSERT INTO "registry_links" VALUES(147,148);
INSERT INTO "registry_links" VALUES(150,151);
INSERT INTO "registry_links" VALUES(156,157);
INSERT INTO "registry_links" VALUES(159,160);
INSERT INTO "registry_links" VALUES(162,189);
INSERT INTO "registry_links" VALUES(163,189);
INSERT INTO "registry_links" VALUES(164,166);
INSERT INTO "registry_links" VALUES(165,166);
INSERT INTO "registry_links" VALUES(167,70);
INSERT INTO "registry_links" VALUES(168,70);
INSERT INTO "registry_links" VALUES(174,61);
INSERT INTO "registry_links" VALUES(175,48);
INSERT INTO "registry_links" VALUES(176,86);
INSERT INTO "registry_links" VALUES(180,198);
INSERT INTO "registry_links" VALUES(182,54);
INSERT INTO "registry_links" VALUES(185,148);
INSERT INTO "registry_links" VALUES(188,23);
INSERT INTO "registry_links" VALUES(190,197);
INSERT INTO "registry_links" VALUES(193,41);
INSERT INTO "registry_links" VALUES(195,23);
INSERT INTO "registry_links" VALUES(196,42);
INSERT INTO "registry_links" VALUES(199,197);
CREATE TABLE registry_messages (
    registry TEXT NOT NULL,
    client TEXT NOT NULL,
    number INTEGER NOT NULL,
    queued INTEGER NOT NULL,
    text TEXT NOT NULL,
    data TEXT NOT NULL,         -- JSON
    PRIMARY KEY (registry, client, number)
) WITHOUT ROWID;
INSERT INTO "registry_messages" VALUES('dotshop','outsider',11,7324992040857,'Transfer of domain in-cancel.shop requested','{"domain_transfer":{"name":"in-cancel.shop","requester":"gateway","requested":"2202-02-14T00:00:40.857Z","actor":"outsider","action_time":"2202-02-19T00:00:40.857Z","expires":"2203-12-07T00:00:20.944Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',12,7324992041256,'Transfer of domain in-arrive.shop requested','{"domain_transfer":{"name":"in-arrive.shop","requester":"gateway","requested":"2202-02-14T00:00:41.256Z","actor":"outsider","action_time":"2202-02-19T00:00:41.256Z","expires":"2203-12-07T00:00:20.97Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',14,7324992042102,'Transfer of domain in-delegate.shop requested','{"domain_transfer":{"name":"in-delegate.shop","requester":"gateway","requested":"2202-02-14T00:00:42.102Z","actor":"outsider","action_time":"2202-02-19T00:00:42.102Z","expires":"2203-12-07T00:00:20.998Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',16,7324992043826,'Transfer of email post@email-cancel-mail.shop requested','{"email_transfer":{"name":"post@email-cancel-mail.shop","requester":"gateway","requested":"2202-02-14T00:00:43.826Z","actor":"outsider","action_time":"2202-02-19T00:00:43.826Z","expires":"2203-12-07T00:00:21.057Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',24,7325013600644,'Transfer of email post@email-reject-mail.shop rejected','{"email_transfer":{"name":"post@email-reject-mail.shop","status":"clientRejected","requester":"outsider","requested":"2202-02-14T00:00:46.677Z","actor":"gateway","action_time":"2202-02-14T06:00:00.644Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',26,7325013600728,'Transfer of domain domain-reject.shop rejected','{"domain_transfer":{"name":"domain-reject.shop","status":"clientRejected","requester":"outsider","requested":"2202-02-14T00:00:44.269Z","actor":"gateway","action_time":"2202-02-14T06:00:00.728Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',27,7325013600729,'Transfer of domain domain-repel.shop rejected','{"domain_transfer":{"name":"domain-repel.shop","status":"clientRejected","requester":"outsider","requested":"2202-02-14T00:00:45.718Z","actor":"gateway","action_time":"2202-02-14T06:00:00.729Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',28,7325013600757,'Transfer of email post@email-cancel-mail.shop cancelled','{"email_transfer":{"name":"post@email-cancel-mail.shop","status":"clientCancelled","requester":"gateway","requested":"2202-02-14T00:00:43.826Z","actor":"gateway","action_time":"2202-02-14T06:00:00.757Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',29,7325013601195,'Transfer of email post@email-repel-mail.shop rejected','{"email_transfer":{"name":"post@email-repel-mail.shop","status":"clientRejected","requester":"outsider","requested":"2202-02-14T00:00:48.669Z","actor":"gateway","action_time":"2202-02-14T06:00:01.195Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',30,7325013601220,'Transfer of email post@email-request-mail.shop requested','{"email_transfer":{"name":"post@email-request-mail.shop","requester":"gateway","requested":"2202-02-14T06:00:01.22Z","actor":"outsider","action_time":"2202-02-19T06:00:01.22Z","expires":"2203-12-07T00:00:21.029Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',31,7325013601235,'Transfer of domain in-cancel.shop cancelled','{"domain_transfer":{"name":"in-cancel.shop","status":"clientCancelled","requester":"gateway","requested":"2202-02-14T00:00:40.857Z","actor":"gateway","action_time":"2202-02-14T06:00:01.235Z"}}');
INSERT INTO "registry_messages" VALUES('dotshop','outsider',32,7325013601339,'Transfer of domain in-request.shop requested','{"domain_transfer":{"name":"in-request.shop","requester":"gateway","requested":"2202-02-14T06:00:01.339Z","actor":"outsider","action_time":"2202-02-19T06:00:01.339Z","expires":"2203-12-07T00:00:20.919Z"}}');
CREATE TABLE registry_objects (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,         -- in lower case
    spelling TEXT,              -- of a contact id, where it differs from the name
    creator TEXT NOT NULL,
    created INTEGER NOT NULL,
    sponsor TEXT NOT NULL,
    updater TEXT,
    updated INTEGER,
    transferred INTEGER,
    password TEXT,
    statuses TEXT,              -- JSON: the client and server statuses; the others are derived
    transfer TEXT,              -- JSON: the latest transfer
    details TEXT NOT NULL,      -- JSON: what only this kind has
    parent INTEGER,             -- the domain that a host lies under
    due INTEGER                 -- the object's next deadline
);
INSERT INTO "registry_objects" VALUES(1,'dotshop','contact','outsider',NULL,'outsider',7289654400446,'outsider',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(2,'dotshop','contact','keeper',NULL,'gateway',7289654418961,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(3,'dotshop','domain','renewed-unasked.shop',NULL,'gateway',7289654419002,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7352726419002,"registrant":2,"graces":[{"of":"AutoRenew","ends":7325078419002,"from":7321190419002,"to":7352726419002,"paid":"10.00"}]}',NULL,7352726419002);
INSERT INTO "registry_objects" VALUES(4,'dotshop','contact','domain-lapse',NULL,'gateway',7289654419103,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(5,'dotshop','domain','domain-lapse.shop',NULL,'gateway',7289654419145,'gateway','gateway',7325013600366,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7321190419145,"registrant":4,"deletion":{"phase":"Redemption","ends":"2202-03-16T06:00:00.366Z"}}',NULL,7327605600366);
INSERT INTO "registry_objects" VALUES(6,'dotshop','contact','zones',NULL,'gateway',7319030419396,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(7,'dotshop','domain','zones.shop',NULL,'gateway',7319030419446,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566419446,"registrant":6,"graces":[{"of":"Create","ends":7319462419446,"from":7319030419446,"to":7350566419446,"paid":"10.00"}]}',NULL,7350566419446);
INSERT INTO "registry_objects" VALUES(8,'dotshop','domain','hosted.shop',NULL,'gateway',7319030419668,'gateway','gateway',7319030419762,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566419668,"registrant":6,"graces":[{"of":"Create","ends":7319462419668,"from":7319030419668,"to":7350566419668,"paid":"10.00"}],"hosts":[9,10]}',NULL,7350566419668);
INSERT INTO "registry_objects" VALUES(9,'dotshop','host','ns1.eppgate.invalid',NULL,'gateway',7319030419739,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(10,'dotshop','host','ns2.eppgate.invalid',NULL,'gateway',7319030419749,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(11,'dotshop','host','keeper.example.net',NULL,'gateway',7319030419806,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(12,'dotshop','domain','keeper.shop',NULL,'gateway',7319030419808,'gateway','gateway',7319030419815,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566419808,"registrant":2,"graces":[{"of":"Create","ends":7319462419808,"from":7319030419808,"to":7350566419808,"paid":"10.00"}],"hosts":[11,13],"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}}',NULL,7350566419808);
INSERT INTO "registry_objects" VALUES(13,'dotshop','host','ns.keeper.shop',NULL,'gateway',7319030419813,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"parent":12,"addresses":["192.0.2.1"]}',12,NULL);
INSERT INTO "registry_objects" VALUES(14,'dotshop','domain','redeemable.shop',NULL,'gateway',7319030419842,'gateway','gateway',7324473625565,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566419842,"registrant":2,"deletion":{"phase":"Redemption","ends":"2202-03-10T00:00:25.565Z"}}',NULL,7327065625565);
INSERT INTO "registry_objects" VALUES(15,'dotshop','domain','restored.shop',NULL,'gateway',7319030419873,'gateway','gateway',7324992036693,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7382102419873,"registrant":2}',NULL,7382102419873);
INSERT INTO "registry_objects" VALUES(16,'dotshop','domain','renewed.shop',NULL,'gateway',7319030419890,'gateway','gateway',7324992036749,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7413724819890,"registrant":2,"graces":[{"of":"Renew","ends":7325424036749,"from":7350566419890,"to":7413724819890,"paid":"20.00"}]}',NULL,7413724819890);
INSERT INTO "registry_objects" VALUES(17,'dotshop','domain','locked.shop',NULL,'gateway',7319030419910,'gateway','gateway',7319030419965,NULL,'Example-Secret-1','[{"status":"clientDeleteProhibited"},{"status":"clientHold"},{"status":"clientTransferProhibited"},{"status":"clientUpdateProhibited"}]',NULL,'{"expires":7350566419910,"registrant":2,"graces":[{"of":"Create","ends":7319462419910,"from":7319030419910,"to":7350566419910,"paid":"10.00"}]}',NULL,7350566419910);
INSERT INTO "registry_objects" VALUES(18,'dotshop','domain','xn--bcher-kva.shop',NULL,'gateway',7319030419937,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566419937,"registrant":2,"graces":[{"of":"Create","ends":7319462419937,"from":7319030419937,"to":7350566419937,"paid":"10.00"}]}',NULL,7350566419937);
INSERT INTO "registry_objects" VALUES(19,'dotcam','contact','c-lffredjaeabo5m','C-LFFREDJAEABO5M','gateway',7319030420002,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(20,'dotcam','domain','keeper.cam',NULL,'gateway',7319030420022,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566420022,"registrant":19,"graces":[{"of":"Create","ends":7319462420022,"from":7319030420022,"to":7350566420022,"paid":"10.00"}]}',NULL,7350566420022);
INSERT INTO "registry_objects" VALUES(21,'dotshop','contact','domain-modify',NULL,'gateway',7319030420157,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(22,'dotshop','host','old.example.net',NULL,'gateway',7319030420210,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(23,'dotshop','domain','domain-modify.shop',NULL,'gateway',7319030420211,'gateway','gateway',7325013601450,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566420211,"registrant":24,"graces":[{"of":"Create","ends":7319462420211,"from":7319030420211,"to":7350566420211,"paid":"10.00"}],"hosts":[188,195],"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}}',NULL,7350566420211);
INSERT INTO "registry_objects" VALUES(24,'dotshop','contact','heir',NULL,'gateway',7319030420234,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(25,'dotshop','contact','domain-renew',NULL,'gateway',7319030420366,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(26,'dotshop','domain','domain-renew.shop',NULL,'gateway',7319030420415,'gateway','gateway',7325013600728,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7413724820415,"registrant":25,"graces":[{"of":"Renew","ends":7325445600728,"from":7350566420415,"to":7413724820415,"paid":"20.00"}]}',NULL,7413724820415);
INSERT INTO "registry_objects" VALUES(27,'dotshop','contact','domain-delete',NULL,'gateway',7319030420489,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(28,'dotshop','domain','domain-delete.shop',NULL,'gateway',7319030420515,'gateway','gateway',7325013600728,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566420515,"registrant":27,"deletion":{"phase":"Redemption","ends":"2202-03-16T06:00:00.728Z"}}',NULL,7327605600728);
INSERT INTO "registry_objects" VALUES(29,'dotshop','contact','domain-restore',NULL,'gateway',7319030420574,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(30,'dotshop','domain','domain-restore.shop',NULL,'gateway',7319030420587,'gateway','gateway',7325013601286,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7382102420587,"registrant":29}',NULL,7382102420587);
INSERT INTO "registry_objects" VALUES(31,'dotshop','contact','ads-end',NULL,'gateway',7319030420655,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(32,'dotshop','host','ads-end.example.net',NULL,'gateway',7319030420682,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(33,'dotshop','domain','ads-end.shop',NULL,'gateway',7319030420685,'gateway','gateway',7325013600758,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7350566420685,"registrant":31,"graces":[{"of":"Create","ends":7319462420685,"from":7319030420685,"to":7350566420685,"paid":"10.00"}],"hosts":[32,34],"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}}',NULL,7350566420685);
INSERT INTO "registry_objects" VALUES(34,'dotshop','host','ns.ads-end.shop',NULL,'gateway',7319030420689,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"parent":33,"addresses":["192.0.2.1"]}',33,NULL);
INSERT INTO "registry_objects" VALUES(35,'dotshop','contact','ads-running',NULL,'gateway',7319030420820,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(36,'dotshop','host','ads-running.example.net',NULL,'gateway',7319030420837,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(37,'dotshop','domain','ads-running.shop',NULL,'gateway',7319030420842,'gateway','gateway',7319203221907,NULL,'Example-Secret-1','[{"status":"clientTransferProhibited"}]',NULL,'{"expires":7350566420842,"registrant":83,"graces":[{"of":"Create","ends":7319462420842,"from":7319030420842,"to":7350566420842,"paid":"10.00"}],"hosts":[80,81]}',NULL,7350566420842);
INSERT INTO "registry_objects" VALUES(38,'dotshop','host','ns.ads-running.shop',NULL,'gateway',7319030420845,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"parent":37,"addresses":["192.0.2.1"]}',37,NULL);
INSERT INTO "registry_objects" VALUES(39,'dotshop','domain','in-request.shop',NULL,'outsider',7319030420919,'outsider',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"pending","gaining":"gateway","losing":"outsider","requested":"2202-02-14T06:00:01.339Z","action_time":"2202-02-19T06:00:01.339Z","terms":{"years":1,"price":"10.00","expires":"2203-12-07T00:00:20.919Z"}}','{"expires":7350566420919,"registrant":1,"graces":[{"of":"Create","ends":7319462420919,"from":7319030420919,"to":7350566420919,"paid":"10.00"}]}',NULL,7325445601339);
INSERT INTO "registry_objects" VALUES(40,'dotshop','domain','in-cancel.shop',NULL,'outsider',7319030420944,'outsider',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"clientCancelled","gaining":"gateway","losing":"outsider","requested":"2202-02-14T00:00:40.857Z","action_time":"2202-02-14T06:00:01.235Z","terms":{"years":0,"price":"0.00","expires":null}}','{"expires":7350566420944,"registrant":1,"graces":[{"of":"Create","ends":7319462420944,"from":7319030420944,"to":7350566420944,"paid":"10.00"}]}',NULL,7350566420944);
INSERT INTO "registry_objects" VALUES(41,'dotshop','domain','in-arrive.shop',NULL,'outsider',7319030420970,'gateway','gateway',7325013601474,7324992041589,'Ak8HXhVkxeSM.g.4',NULL,'{"status":"clientApproved","gaining":"gateway","losing":"outsider","requested":"2202-02-14T00:00:41.256Z","action_time":"2202-02-14T00:00:41.589Z","terms":{"years":1,"price":"10.00","expires":"2203-12-07T00:00:20.97Z"}}','{"expires":7382102420970,"registrant":193,"graces":[{"of":"Transfer","ends":7325424041589,"from":7350566420970,"to":7382102420970,"paid":"10.00"}]}',NULL,7382102420970);
INSERT INTO "registry_objects" VALUES(42,'dotshop','domain','in-delegate.shop',NULL,'outsider',7319030420998,'gateway','gateway',7325013601548,7324992042647,'VqPzbhLNj6eQ:p:7',NULL,'{"status":"clientApproved","gaining":"gateway","losing":"outsider","requested":"2202-02-14T00:00:42.102Z","action_time":"2202-02-14T00:00:42.647Z","terms":{"years":1,"price":"10.00","expires":"2203-12-07T00:00:20.998Z"}}','{"expires":7382102420998,"registrant":116,"graces":[{"of":"Transfer","ends":7325424042647,"from":7350566420998,"to":7382102420998,"paid":"10.00"}],"hosts":[196]}',NULL,7382102420998);
INSERT INTO "registry_objects" VALUES(43,'dotshop','email','post@email-request-mail.shop',NULL,'outsider',7319030421029,'outsider',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"pending","gaining":"gateway","losing":"outsider","requested":"2202-02-14T06:00:01.22Z","action_time":"2202-02-19T06:00:01.22Z","terms":{"years":1,"price":"10.00","expires":"2203-12-07T00:00:21.029Z"}}','{"registration":{"expires":7350566421029,"registrant":1,"graces":[{"of":"Create","ends":7319462421029,"from":7319030421029,"to":7350566421029,"paid":"10.00"}]},"forward_to":"robin@example.org"}',NULL,7325445601220);
INSERT INTO "registry_objects" VALUES(44,'dotshop','email','post@email-cancel-mail.shop',NULL,'outsider',7319030421057,'outsider',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"clientCancelled","gaining":"gateway","losing":"outsider","requested":"2202-02-14T00:00:43.826Z","action_time":"2202-02-14T06:00:00.757Z","terms":{"years":0,"price":"0.00","expires":null}}','{"registration":{"expires":7350566421057,"registrant":1,"graces":[{"of":"Create","ends":7319462421057,"from":7319030421057,"to":7350566421057,"paid":"10.00"}]},"forward_to":"robin@example.org"}',NULL,7350566421057);
INSERT INTO "registry_objects" VALUES(45,'dotshop','contact','domain-reject',NULL,'gateway',7319030421134,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(46,'dotshop','domain','domain-reject.shop',NULL,'gateway',7319030421155,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"clientRejected","gaining":"outsider","losing":"gateway","requested":"2202-02-14T00:00:44.269Z","action_time":"2202-02-14T06:00:00.728Z","terms":{"years":0,"price":"0.00","expires":null}}','{"expires":7350566421155,"registrant":45,"graces":[{"of":"Create","ends":7319462421155,"from":7319030421155,"to":7350566421155,"paid":"10.00"}]}',NULL,7350566421155);
INSERT INTO "registry_objects" VALUES(47,'dotshop','contact','domain-move',NULL,'gateway',7319030421578,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(48,'dotshop','domain','domain-move.shop',NULL,'gateway',7319030421611,'gateway','gateway',7325013601407,NULL,'wcKd8otPCWgY:p@4',NULL,NULL,'{"expires":7382102421611,"registrant":175,"graces":[{"of":"Renew","ends":7325445601407,"from":7350566421611,"to":7382102421611,"paid":"10.00"}]}',NULL,7382102421611);
INSERT INTO "registry_objects" VALUES(49,'dotshop','contact','domain-repel',NULL,'gateway',7319030421690,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(50,'dotshop','domain','domain-repel.shop',NULL,'gateway',7319030421721,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"clientRejected","gaining":"outsider","losing":"gateway","requested":"2202-02-14T00:00:45.718Z","action_time":"2202-02-14T06:00:00.729Z","terms":{"years":0,"price":"0.00","expires":null}}','{"expires":7350566421721,"registrant":49,"graces":[{"of":"Create","ends":7319462421721,"from":7319030421721,"to":7350566421721,"paid":"10.00"}]}',NULL,7350566421721);
INSERT INTO "registry_objects" VALUES(51,'dotshop','contact','email-reject',NULL,'gateway',7319030421790,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(52,'dotshop','email','post@email-reject-mail.shop',NULL,'gateway',7319030421815,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"clientRejected","gaining":"outsider","losing":"gateway","requested":"2202-02-14T00:00:46.677Z","action_time":"2202-02-14T06:00:00.644Z","terms":{"years":0,"price":"0.00","expires":null}}','{"registration":{"expires":7350566421815,"registrant":51,"graces":[{"of":"Create","ends":7319462421815,"from":7319030421815,"to":7350566421815,"paid":"10.00"}]},"forward_to":"alex@example.com"}',NULL,7350566421815);
INSERT INTO "registry_objects" VALUES(53,'dotshop','contact','email-move',NULL,'gateway',7319030422358,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(54,'dotshop','email','post@email-move-mail.shop',NULL,'gateway',7319030422412,'gateway','gateway',7325013601546,NULL,'DZ8jFVPsW2JW!u:4',NULL,NULL,'{"registration":{"expires":7382102422412,"registrant":182,"graces":[{"of":"Renew","ends":7325445601546,"from":7350566422412,"to":7382102422412,"paid":"10.00"}]},"forward_to":"alex@example.com"}',NULL,7382102422412);
INSERT INTO "registry_objects" VALUES(55,'dotshop','contact','email-repel',NULL,'gateway',7319030422590,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(56,'dotshop','email','post@email-repel-mail.shop',NULL,'gateway',7319030422629,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,'{"status":"clientRejected","gaining":"outsider","losing":"gateway","requested":"2202-02-14T00:00:48.669Z","action_time":"2202-02-14T06:00:01.195Z","terms":{"years":0,"price":"0.00","expires":null}}','{"registration":{"expires":7350566422629,"registrant":55,"graces":[{"of":"Create","ends":7319462422629,"from":7319030422629,"to":7350566422629,"paid":"10.00"}]},"forward_to":"alex@example.com"}',NULL,7350566422629);
INSERT INTO "registry_objects" VALUES(57,'dnslu','contact','gateway/lu-modify-h','lu-modify-h','gateway',7319030422784,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-03-07T00:00:22.784Z"}}',NULL,7326806422784);
INSERT INTO "registry_objects" VALUES(58,'dnslu','contact','gateway/lu-modify-o','lu-modify-o','gateway',7319030422853,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-03-07T00:00:22.853Z"}}',NULL,7326806422853);
INSERT INTO "registry_objects" VALUES(59,'dnslu','host','gateway/a.dns.example','a.dns.example','gateway',7319030422898,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"dnslu":{"removal":"2202-03-07T00:00:22.898Z","pending":null}}',NULL,7326806422898);
INSERT INTO "registry_objects" VALUES(60,'dnslu','host','gateway/b.dns.example','b.dns.example','gateway',7319030422910,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"dnslu":{"removal":"2202-03-07T00:00:22.91Z","pending":null}}',NULL,7326806422910);
INSERT INTO "registry_objects" VALUES(61,'dnslu','domain','lu-modify.lu',NULL,'gateway',7319034022937,'gateway','gateway',7325013600980,NULL,NULL,'[{"status":"pendingUpdate"}]',NULL,'{"expires":7350570022937,"registrant":57,"contacts":[["admin",58],["tech",58]],"hosts":[59,60],"dnslu":{"requested":"2201-12-07T00:00:22.918Z","pending":{"Update":{"origin":{"client_id":"eg-611c84b606024ea7","server_id":"3a6725bf8a34e79d36250e9697001c89"},"setup":{"holder":57,"contacts":[["admin",58],["tech",58]],"hosts":[59,174],"statuses":[]}}},"delete":null,"moving":null,"linked":[57,58,59,60,174]}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(62,'dnslu','contact','gateway/lu-delete-h','lu-delete-h','gateway',7319030423093,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-03-07T00:00:23.093Z"}}',NULL,7326806423093);
INSERT INTO "registry_objects" VALUES(63,'dnslu','contact','gateway/lu-delete-o','lu-delete-o','gateway',7319030423141,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-03-07T00:00:23.141Z"}}',NULL,7326806423141);
INSERT INTO "registry_objects" VALUES(64,'dnslu','domain','lu-delete.lu',NULL,'gateway',7319034024003,'gateway','gateway',7325013600728,NULL,NULL,NULL,NULL,'{"expires":7350570024003,"registrant":62,"contacts":[["admin",63],["tech",63]],"hosts":[59,60],"dnslu":{"requested":"2201-12-07T00:00:23.17Z","pending":null,"delete":{"origin":{"client_id":"eg-611c84b606024e9e","server_id":"eef1c4569ae8439e4edd2ad4953c873c"},"requested":"2202-02-14T06:00:00.728Z","date":"2202-03-01T00:00:00Z"},"moving":null,"linked":[59,60,62,63]}}',NULL,7326288000000);
INSERT INTO "registry_objects" VALUES(65,'dnslu','contact','gateway/lu-restore-h','lu-restore-h','gateway',7319030423283,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-03-07T00:00:23.283Z"}}',NULL,7326806423283);
INSERT INTO "registry_objects" VALUES(66,'dnslu','contact','gateway/lu-restore-o','lu-restore-o','gateway',7319030423323,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-03-07T00:00:23.323Z"}}',NULL,7326806423323);
INSERT INTO "registry_objects" VALUES(67,'dnslu','domain','lu-restore.lu',NULL,'gateway',7319034024010,'gateway','gateway',7325013600688,NULL,NULL,NULL,NULL,'{"expires":7356549600688,"registrant":65,"contacts":[["admin",66],["tech",66]],"hosts":[59,60],"dnslu":{"requested":"2201-12-07T00:00:23.373Z","pending":null,"delete":null,"moving":null,"linked":[59,60,65,66]}}',NULL,7356549600688);
INSERT INTO "registry_objects" VALUES(68,'dnslu','contact','gateway/lu-request-2-h','lu-request-2-h','gateway',7319030423819,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-03-07T00:00:23.819Z"}}',NULL,7326806423819);
INSERT INTO "registry_objects" VALUES(69,'dnslu','contact','gateway/lu-request-2-o','lu-request-2-o','gateway',7319030423855,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-03-07T00:00:23.855Z"}}',NULL,7326806423855);
INSERT INTO "registry_objects" VALUES(70,'dnslu','domain','lu-request-2.lu',NULL,'gateway',7319034024010,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"expires":7350570024010,"registrant":68,"contacts":[["admin",69],["tech",69]],"hosts":[59,60],"dnslu":{"requested":"2201-12-07T00:00:23.896Z","pending":null,"delete":null,"moving":{"kind":"trade","status":"pending","origin":{"client_id":"eg-611c84b606024e9b","server_id":"f54fb7b8bef065bc6614219ec2e4319d"},"requester":"gateway","requested":"2202-02-14T06:00:00.687Z","action_time":"2202-02-21T06:00:00.687Z","date":null,"setup":{"holder":167,"contacts":[["admin",168],["tech",168]],"hosts":[59,60],"statuses":[]},"asked":"alex@example.com","digest":"9f7f6c118d3c3c7b5cd734ced07701796f4633de9c59e4e4b4a89fd7515a8bd2"},"linked":[59,60,68,69,167,168]}}',NULL,7325618400687);
INSERT INTO "registry_objects" VALUES(71,'dnslu','contact','gateway/lu-cancel-2-h','lu-cancel-2-h','gateway',7319030424319,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-03-07T00:00:24.319Z"}}',NULL,7326806424319);
INSERT INTO "registry_objects" VALUES(72,'dnslu','contact','gateway/lu-cancel-2-o','lu-cancel-2-o','gateway',7319030424347,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-03-07T00:00:24.347Z"}}',NULL,7326806424347);
INSERT INTO "registry_objects" VALUES(73,'dnslu','domain','lu-cancel-2.lu',NULL,'gateway',7319034025129,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"expires":7350570025129,"registrant":71,"contacts":[["admin",72],["tech",72]],"hosts":[59,60],"dnslu":{"requested":"2201-12-07T00:00:24.378Z","pending":null,"delete":null,"moving":{"kind":"trade","status":"clientCancelled","origin":{"client_id":"eg-777ce602cfb06aa8","server_id":"30a11131bd475e35ffdb6b195418569d"},"requester":"gateway","requested":"2202-02-14T00:01:13.837Z","action_time":"2202-02-14T06:00:00.727Z","date":null,"setup":{"holder":169,"contacts":[["admin",170],["tech",170]],"hosts":[59,60],"statuses":[]},"asked":"alex@example.com","digest":"f21d9a1f42598eaf6b3279e99e8859d3bcd0cd211a43eea86d8517f1afa05b1c"},"linked":[59,60,71,72]}}',NULL,7350570025129);
INSERT INTO "registry_objects" VALUES(74,'dnslu','contact','gateway/lu-reject-h','lu-reject-h','gateway',7319030424497,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-03-07T00:00:24.497Z"}}',NULL,7326806424497);
INSERT INTO "registry_objects" VALUES(75,'dnslu','contact','gateway/lu-reject-o','lu-reject-o','gateway',7319030424523,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-03-07T00:00:24.523Z"}}',NULL,7326806424523);
INSERT INTO "registry_objects" VALUES(76,'dnslu','domain','lu-reject.lu',NULL,'gateway',7319034025137,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"expires":7350570025137,"registrant":74,"contacts":[["admin",75],["tech",75]],"hosts":[59,60],"dnslu":{"requested":"2201-12-07T00:00:24.567Z","pending":null,"delete":null,"moving":{"kind":"trade","status":"clientCancelled","origin":{"client_id":"eg-777ce602cfb06afc","server_id":"34076977ffd1f8f6151af05712f67d2b"},"requester":"gateway","requested":"2202-02-14T00:01:16.963Z","action_time":"2202-02-14T06:00:00.836Z","date":null,"setup":{"holder":171,"contacts":[["admin",172],["tech",172]],"hosts":[59,60],"statuses":[]},"asked":"alex@example.com","digest":"fa5a402044ea6f0fd6dbcefbc6bcaf231e8dfe284312d4266c48f9e889fd86c9"},"linked":[59,60,74,75]}}',NULL,7350570025137);
INSERT INTO "registry_objects" VALUES(77,'dnslu','contact','gateway/lu-move-h','lu-move-h','gateway',7319030424705,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-05-09T01:00:26.492Z"}}',NULL,7332253226492);
INSERT INTO "registry_objects" VALUES(78,'dnslu','contact','gateway/lu-move-o','lu-move-o','gateway',7319030424741,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-05-09T01:00:26.492Z"}}',NULL,7332253226492);
INSERT INTO "registry_objects" VALUES(79,'dnslu','domain','lu-move.lu',NULL,'gateway',7319034025138,'gateway','gateway',7325013600804,NULL,NULL,'[{"status":"clientHold"}]',NULL,'{"expires":7356013226492,"registrant":88,"contacts":[["admin",89],["tech",89]],"hosts":[59,60],"dnslu":{"requested":"2201-12-07T00:00:24.781Z","pending":null,"delete":null,"moving":null,"linked":[59,60,88,89]}}',NULL,7356013226492);
INSERT INTO "registry_objects" VALUES(80,'dotshop','host','ns1.parking.example',NULL,'gateway',7319203220812,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(81,'dotshop','host','ns2.parking.example',NULL,'gateway',7319203220827,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(83,'dotshop','contact','c-77hmwaol4iulfa','C-77HMWAOL4IULFA','gateway',7319203221905,'gateway',NULL,NULL,NULL,'3cHpDVljI12E:w:9',NULL,NULL,'{"postal_infos":[{"name":"Domain Parking","address":{"streets":["1 Example Street"],"city":"Example City","country_code":"US"}}],"email":"parking@example.net"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(84,'dotshop','contact','ads-begin',NULL,'gateway',7324473625765,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(85,'dotshop','host','ads-begin.example.net',NULL,'gateway',7324473625798,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(86,'dotshop','domain','ads-begin.shop',NULL,'gateway',7324473625799,'gateway','gateway',7325013601196,NULL,'Example-Secret-1','[{"status":"clientTransferProhibited"}]',NULL,'{"expires":7356009625799,"registrant":176,"graces":[{"of":"Create","ends":7324905625799,"from":7324473625799,"to":7356009625799,"paid":"10.00"}],"hosts":[80,81]}',NULL,7356009625799);
INSERT INTO "registry_objects" VALUES(87,'dotshop','host','ns.ads-begin.shop',NULL,'gateway',7324473625800,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"parent":86,"addresses":["192.0.2.1"]}',86,NULL);
INSERT INTO "registry_objects" VALUES(88,'dnslu','contact','gateway/lu-move-2-h','lu-move-2-h','gateway',7324473626313,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-05-09T00:00:26.313Z"}}',NULL,7332249626313);
INSERT INTO "registry_objects" VALUES(89,'dnslu','contact','gateway/lu-move-2-o','lu-move-2-o','gateway',7324473626349,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-05-09T00:00:26.349Z"}}',NULL,7332249626349);
INSERT INTO "registry_objects" VALUES(90,'dotshop','contact','contact-modify',NULL,'gateway',7324992032041,'gateway','gateway',7325013600728,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Wiltz","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"fax":{"number":"+352.20000002"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(91,'dotshop','contact','contact-lock',NULL,'gateway',7324992032308,'gateway','gateway',7325013600345,NULL,'Example-Secret-1','[{"status":"clientDeleteProhibited"}]',NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(93,'dotshop','contact','contact-copy',NULL,'gateway',7324992032851,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(94,'dotshop','contact','contact-follow',NULL,'gateway',7324992033119,'gateway','gateway',7324992033351,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Sam","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(95,'dotcam','contact','c-n0f8yy903zgn9x','C-N0F8YY903ZGN9X','gateway',7324992033214,'gateway','gateway',7325013600728,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Sam","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(96,'dotshop','contact','host-new',NULL,'gateway',7324992033545,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(97,'dotshop','domain','host-new.shop',NULL,'gateway',7324992033637,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7356528033637,"registrant":96,"graces":[{"of":"Create","ends":7325424033637,"from":7324992033637,"to":7356528033637,"paid":"10.00"}]}',NULL,7356528033637);
INSERT INTO "registry_objects" VALUES(98,'dotshop','contact','host-modify',NULL,'gateway',7324992034005,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(99,'dotshop','domain','host-modify.shop',NULL,'gateway',7324992034113,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7356528034113,"registrant":98,"graces":[{"of":"Create","ends":7325424034113,"from":7324992034113,"to":7356528034113,"paid":"10.00"}]}',NULL,7356528034113);
INSERT INTO "registry_objects" VALUES(100,'dotshop','host','dns.host-modify.shop',NULL,'gateway',7324992034229,'gateway','gateway',7325013601272,NULL,NULL,NULL,NULL,'{"parent":99,"addresses":["2001:db8::1"]}',99,NULL);
INSERT INTO "registry_objects" VALUES(101,'dotshop','host','host-lock.example.net',NULL,'gateway',7324992034717,'gateway','gateway',7325013601272,NULL,NULL,'[{"status":"clientDeleteProhibited"}]',NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(103,'dotshop','contact','composite',NULL,'gateway',7324992035427,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(104,'dotshop','host','composite.example.net',NULL,'gateway',7324992035521,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(105,'dotshop','contact','mail',NULL,'gateway',7324992035813,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(106,'dotshop','domain','mail.shop',NULL,'gateway',7324992036001,'gateway','gateway',7325013601255,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7388064036001,"registrant":105,"graces":[{"of":"Create","ends":7325424036001,"from":7324992036001,"to":7356528036001,"paid":"10.00"},{"of":"Renew","ends":7325445601255,"from":7356528036001,"to":7388064036001,"paid":"10.00"}]}',NULL,7388064036001);
INSERT INTO "registry_objects" VALUES(107,'dotshop','domain','fresh.shop',NULL,'gateway',7324992036841,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7356528036841,"registrant":2,"graces":[{"of":"Create","ends":7325424036841,"from":7324992036841,"to":7356528036841,"paid":"10.00"}]}',NULL,7356528036841);
INSERT INTO "registry_objects" VALUES(108,'dotshop','contact','domain-new',NULL,'gateway',7324992037410,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(109,'dotshop','contact','domain-copy',NULL,'gateway',7324992037789,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(110,'dotshop','contact','domain-lock',NULL,'gateway',7324992038310,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(111,'dotshop','domain','domain-lock.shop',NULL,'gateway',7324992038434,'gateway','gateway',7325013600416,NULL,'Example-Secret-1','[{"status":"clientDeleteProhibited"},{"status":"clientHold"},{"status":"clientTransferProhibited"},{"status":"clientUpdateProhibited"}]',NULL,'{"expires":7356528038434,"registrant":110,"graces":[{"of":"Create","ends":7325424038434,"from":7324992038434,"to":7356528038434,"paid":"10.00"}]}',NULL,7356528038434);
INSERT INTO "registry_objects" VALUES(112,'dotshop','contact','domain-refund',NULL,'gateway',7324992039429,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(114,'dotshop','contact','ads-order',NULL,'gateway',7324992039911,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(115,'dotshop','domain','ads-order.shop',NULL,'gateway',7324992040017,'gateway','gateway',7325013600597,NULL,'Example-Secret-1','[{"status":"clientHold"},{"status":"clientTransferProhibited"}]',NULL,'{"expires":7356528040017,"registrant":114,"graces":[{"of":"Create","ends":7325424040017,"from":7324992040017,"to":7356528040017,"paid":"10.00"}]}',NULL,7356528040017);
INSERT INTO "registry_objects" VALUES(116,'dotshop','contact','c-6ccqkrajsho7qc','C-6CCQKRAJSHO7QC','gateway',7324992042990,'gateway',NULL,NULL,NULL,'yDDajdb8QkLD.a:2',NULL,NULL,'{"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(117,'dotshop','contact','watch-report',NULL,'gateway',7324992049461,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(118,'dotshop','watch','w118-eppgate','W118-EPPGATE','gateway',7324992049645,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"registration":{"expires":7356528049645,"registrant":117,"graces":[{"of":"Create","ends":7325424049645,"from":7324992049645,"to":7356528049645,"paid":"10.00"}]},"pattern":{"text":"watch-report","targets":["domain","email"]},"report_to":"alex@example.com","schedule":{"frequency":"weekly","every":1},"report_due":"2202-02-21T00:00:49.645Z"}',NULL,7325596849645);
INSERT INTO "registry_objects" VALUES(119,'dotshop','domain','watch-report.shop',NULL,'gateway',7324992049779,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7356528049779,"registrant":117,"graces":[{"of":"Create","ends":7325424049779,"from":7324992049779,"to":7356528049779,"paid":"10.00"}]}',NULL,7356528049779);
INSERT INTO "registry_objects" VALUES(120,'dotshop','contact','email-create',NULL,'gateway',7324992050149,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(121,'dotshop','contact','email-modify',NULL,'gateway',7324992050528,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(122,'dotshop','email','post@email-modify-mail.shop',NULL,'gateway',7324992050689,'gateway','gateway',7325013600759,NULL,'Example-Secret-12',NULL,NULL,'{"registration":{"expires":7356528050689,"registrant":121,"graces":[{"of":"Create","ends":7325424050689,"from":7324992050689,"to":7356528050689,"paid":"10.00"}]},"forward_to":"sam@example.com"}',NULL,7356528050689);
INSERT INTO "registry_objects" VALUES(123,'dotshop','contact','email-status',NULL,'gateway',7324992051433,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(124,'dotshop','email','post@email-status-mail.shop',NULL,'gateway',7324992051509,'gateway','gateway',7325013601234,NULL,'Example-Secret-1','[{"status":"clientDeleteProhibited"}]',NULL,'{"registration":{"expires":7356528051509,"registrant":123,"graces":[{"of":"Create","ends":7325424051509,"from":7324992051509,"to":7356528051509,"paid":"10.00"}]},"forward_to":"alex@example.com"}',NULL,7356528051509);
INSERT INTO "registry_objects" VALUES(125,'dotshop','contact','email-renew',NULL,'gateway',7324992052095,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(126,'dotshop','email','post@email-renew-mail.shop',NULL,'gateway',7324992052142,'gateway','gateway',7325013600324,NULL,'Example-Secret-1',NULL,NULL,'{"registration":{"expires":7388064052142,"registrant":125,"graces":[{"of":"Create","ends":7325424052142,"from":7324992052142,"to":7356528052142,"paid":"10.00"},{"of":"Renew","ends":7325445600324,"from":7356528052142,"to":7388064052142,"paid":"10.00"}]},"forward_to":"alex@example.com"}',NULL,7388064052142);
INSERT INTO "registry_objects" VALUES(127,'dotshop','contact','email-delete',NULL,'gateway',7324992052538,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(129,'dotshop','contact','watch-create',NULL,'gateway',7324992053089,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(130,'dotshop','contact','watch-modify',NULL,'gateway',7324992053662,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(131,'dotshop','watch','w131-eppgate','W131-EPPGATE','gateway',7324992053757,'gateway','gateway',7325013601234,NULL,'Example-Secret-12',NULL,NULL,'{"registration":{"expires":7356528053757,"registrant":130,"graces":[{"of":"Create","ends":7325424053757,"from":7324992053757,"to":7356528053757,"paid":"10.00"}]},"pattern":{"text":"watch-modify","targets":["domain","email"]},"report_to":"sam@example.com","schedule":{"frequency":"weekly","every":1},"report_due":null}',NULL,7356528053757);
INSERT INTO "registry_objects" VALUES(132,'dotshop','contact','watch-renew',NULL,'gateway',7324992054194,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(133,'dotshop','watch','w133-eppgate','W133-EPPGATE','gateway',7324992054395,'gateway','gateway',7325013600895,NULL,'Example-Secret-1',NULL,NULL,'{"registration":{"expires":7388064054395,"registrant":132,"graces":[{"of":"Create","ends":7325424054395,"from":7324992054395,"to":7356528054395,"paid":"10.00"},{"of":"Renew","ends":7325445600895,"from":7356528054395,"to":7388064054395,"paid":"10.00"}]},"pattern":{"text":"watch-renew","targets":["domain","email"]},"report_to":"alex@example.com","schedule":{"frequency":"weekly","every":1},"report_due":null}',NULL,7388064054395);
INSERT INTO "registry_objects" VALUES(134,'dotshop','contact','watch-delete',NULL,'gateway',7324992054949,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(136,'dotshop','contact','protect-create',NULL,'gateway',7324992055475,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(137,'dotshop','contact','protect-modify',NULL,'gateway',7324992055881,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(138,'dotshop','protection','p138-eppgate','P138-EPPGATE','gateway',7324992056015,'gateway','gateway',7325013601220,NULL,'Example-Secret-12',NULL,NULL,'{"registration":{"expires":7356528056015,"registrant":137,"graces":[{"of":"Create","ends":7325424056015,"from":7324992056015,"to":7356528056015,"paid":"10.00"}]},"pattern":{"text":"protect-modify","targets":["domain","email"]},"trademark":{"name":"Books by sam","country":"LU"}}',NULL,7356528056015);
INSERT INTO "registry_objects" VALUES(139,'dotshop','contact','protect-status',NULL,'gateway',7324992056471,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(140,'dotshop','protection','p140-eppgate','P140-EPPGATE','gateway',7324992056671,'gateway','gateway',7325013601235,NULL,'Example-Secret-1','[{"status":"clientDeleteProhibited"}]',NULL,'{"registration":{"expires":7356528056671,"registrant":139,"graces":[{"of":"Create","ends":7325424056671,"from":7324992056671,"to":7356528056671,"paid":"10.00"}]},"pattern":{"text":"protect-status","targets":["domain","email"]},"trademark":{"name":"Books by alex","country":"LU"}}',NULL,7356528056671);
INSERT INTO "registry_objects" VALUES(141,'dotshop','contact','protect-renew',NULL,'gateway',7324992057353,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(142,'dotshop','protection','p142-eppgate','P142-EPPGATE','gateway',7324992057601,'gateway','gateway',7325013601221,NULL,'Example-Secret-1',NULL,NULL,'{"registration":{"expires":7388064057601,"registrant":141,"graces":[{"of":"Create","ends":7325424057601,"from":7324992057601,"to":7356528057601,"paid":"10.00"},{"of":"Renew","ends":7325445601221,"from":7356528057601,"to":7388064057601,"paid":"10.00"}]},"pattern":{"text":"protect-renew","targets":["domain","email"]},"trademark":{"name":"Books by alex","country":"LU"}}',NULL,7388064057601);
INSERT INTO "registry_objects" VALUES(143,'dotshop','contact','protect-delete',NULL,'gateway',7324992058239,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(145,'dotshop','contact','apply',NULL,'gateway',7324992058786,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(146,'dotshop','contact','apply-new',NULL,'gateway',7324992059451,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(147,'dotshop','contact','apply-modify',NULL,'gateway',7324992059988,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(148,'dotshop','application','a148-eppgate','A148-EPPGATE','gateway',7324992060185,'gateway','gateway',7325013601451,NULL,'Example-Secret-1',NULL,NULL,'{"domain_name":"apply-modify.shop","phase":"open","state":"pendingValidation","reason":null,"years":1,"paid":"10.00","preauth":null,"domain_number":149,"domain":{"expires":0,"registrant":147,"hosts":[185]}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(150,'dotshop','contact','apply-lock',NULL,'gateway',7324992060740,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(151,'dotshop','application','a151-eppgate','A151-EPPGATE','gateway',7324992060890,'gateway','gateway',7325013600759,NULL,'Example-Secret-1','[{"status":"clientTransferProhibited"}]',NULL,'{"domain_name":"apply-lock.shop","phase":"open","state":"pendingValidation","reason":null,"years":1,"paid":"10.00","preauth":null,"domain_number":152,"domain":{"expires":0,"registrant":150}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(153,'dotshop','contact','apply-delete',NULL,'gateway',7324992061489,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(156,'dotshop','contact','bid',NULL,'gateway',7324992063826,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(157,'dotshop','application','a157-eppgate','A157-EPPGATE','gateway',7324992064176,'gateway',NULL,NULL,NULL,'DsQHem7PCLVS@g.9',NULL,NULL,'{"domain_name":"bid.shop","phase":"open","state":"pendingAllocation","reason":null,"years":2,"paid":"20.00","preauth":null,"domain_number":158,"domain":{"expires":0,"registrant":156}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(159,'dotshop','contact','bid-2',NULL,'gateway',7324992064657,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(160,'dotshop','application','a160-eppgate','A160-EPPGATE','gateway',7324992065129,'gateway',NULL,NULL,NULL,'BDXFiCe8U43E:b.5',NULL,NULL,'{"domain_name":"bid.shop","phase":"open","state":"pendingAllocation","reason":null,"years":2,"paid":"20.00","preauth":null,"domain_number":161,"domain":{"expires":0,"registrant":159}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(162,'dnslu','contact','gateway/lu-new-h','lu-new-h','gateway',7324992068425,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-05-15T00:01:08.425Z"}}',NULL,7332768068425);
INSERT INTO "registry_objects" VALUES(163,'dnslu','contact','gateway/lu-new-o','lu-new-o','gateway',7324992068713,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-05-15T00:01:08.713Z"}}',NULL,7332768068713);
INSERT INTO "registry_objects" VALUES(164,'dnslu','contact','gateway/lu-waiting-h','lu-waiting-h','gateway',7324992069701,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-05-15T00:01:09.701Z"}}',NULL,7332768069701);
INSERT INTO "registry_objects" VALUES(165,'dnslu','contact','gateway/lu-waiting-o','lu-waiting-o','gateway',7324992069972,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-05-15T00:01:09.972Z"}}',NULL,7332768069972);
INSERT INTO "registry_objects" VALUES(166,'dnslu','domain','lu-waiting.lu',NULL,'gateway',7325013600286,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"expires":7356549600286,"registrant":164,"contacts":[["admin",165],["tech",165]],"hosts":[59,60],"dnslu":{"requested":"2202-02-14T00:01:10.245Z","pending":null,"delete":null,"moving":null,"linked":[59,60,164,165]}}',NULL,7356549600286);
INSERT INTO "registry_objects" VALUES(167,'dnslu','contact','gateway/lu-request-h','lu-request-h','gateway',7324992071923,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-05-15T00:01:11.923Z"}}',NULL,7332768071923);
INSERT INTO "registry_objects" VALUES(168,'dnslu','contact','gateway/lu-request-o','lu-request-o','gateway',7324992072098,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-05-15T00:01:12.098Z"}}',NULL,7332768072098);
INSERT INTO "registry_objects" VALUES(169,'dnslu','contact','gateway/lu-cancel-h','lu-cancel-h','gateway',7324992073137,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-05-15T06:00:00.727Z"}}',NULL,7332789600727);
INSERT INTO "registry_objects" VALUES(170,'dnslu','contact','gateway/lu-cancel-o','lu-cancel-o','gateway',7324992073293,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-05-15T06:00:00.727Z"}}',NULL,7332789600727);
INSERT INTO "registry_objects" VALUES(171,'dnslu','contact','gateway/lu-reject-2-h','lu-reject-2-h','gateway',7324992075761,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org"},"is_sealed":false,"removal":"2202-05-15T06:00:00.836Z"}}',NULL,7332789600836);
INSERT INTO "registry_objects" VALUES(172,'dnslu','contact','gateway/lu-reject-2-o','lu-reject-2-o','gateway',7324992076487,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com","dnslu":{"details":{},"is_sealed":false,"removal":"2202-05-15T06:00:00.836Z"}}',NULL,7332789600836);
INSERT INTO "registry_objects" VALUES(173,'dnslu','contact','gateway/lu-holder','lu-holder','gateway',7325013600390,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"postal_infos":[{"form":"loc","name":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"email":"holder@registry.invalid","dnslu":{"details":{"kind":"holder_org","disclosure":{"name":true}},"is_sealed":false,"removal":"2202-05-15T06:00:00.39Z"}}',NULL,7332789600390);
INSERT INTO "registry_objects" VALUES(174,'dnslu','host','gateway/c.dns.example','c.dns.example','gateway',7325013600442,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"dnslu":{"removal":"2202-05-15T06:00:00.442Z","pending":null}}',NULL,7332789600442);
INSERT INTO "registry_objects" VALUES(175,'dotshop','contact','c-agajxoq8lgtfbu','C-AGAJXOQ8LGTFBU','gateway',7325013600499,'gateway',NULL,NULL,NULL,'KfJfmGmySAMF@z!4',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(176,'dotshop','contact','c-mgesaouu63rbbs','C-MGESAOUU63RBBS','gateway',7325013600580,'gateway',NULL,NULL,NULL,'VKo2POqNml0P:q:9',NULL,NULL,'{"postal_infos":[{"name":"Domain Parking","address":{"streets":["1 Example Street"],"city":"Example City","country_code":"US"}}],"email":"parking@example.net"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(177,'dotshop','domain','composite.shop',NULL,'gateway',7325013600726,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7356549600726,"registrant":103,"graces":[{"of":"Create","ends":7325445600726,"from":7325013600726,"to":7356549600726,"paid":"10.00"}],"hosts":[104]}',NULL,7356549600726);
INSERT INTO "registry_objects" VALUES(178,'dotshop','contact','contact-new',NULL,'gateway',7325013600728,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(179,'dotcam','contact','c-mrgih80zmvtjll','C-MRGIH80ZMVTJLL','gateway',7325013600728,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(180,'dotcam','contact','c-tb9ps45uht34vh','C-TB9PS45UHT34VH','gateway',7325013600729,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(181,'dotshop','email','post@email-create-mail.shop',NULL,'gateway',7325013600758,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"registration":{"expires":7356549600758,"registrant":120,"graces":[{"of":"Create","ends":7325445600758,"from":7325013600758,"to":7356549600758,"paid":"10.00"}]},"forward_to":"alex@example.com"}',NULL,7356549600758);
INSERT INTO "registry_objects" VALUES(182,'dotshop','contact','c-yt7sedblppkheu','C-YT7SEDBLPPKHEU','gateway',7325013600759,'gateway',NULL,NULL,NULL,'7rR8YP9n3ykG.v!3',NULL,NULL,'{"postal_infos":[{"name":"Alex Example","organization":"Example Books","address":{"streets":["1 Example Street"],"city":"Luxembourg","postal_code":"1234","country_code":"LU"}}],"voice":{"number":"+352.20000001"},"email":"alex@example.com"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(183,'dotshop','application','a183-eppgate','A183-EPPGATE','gateway',7325013600759,'gateway',NULL,NULL,NULL,'62jaZOtaO3TP!p.4',NULL,NULL,'{"domain_name":"apply.shop","phase":"open","state":"pendingValidation","reason":null,"years":2,"paid":"20.00","preauth":null,"domain_number":184,"domain":{"expires":0,"registrant":145}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(185,'dotshop','host','apply-modify.example.net',NULL,'gateway',7325013600802,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(186,'dotshop','application','a186-eppgate','A186-EPPGATE','gateway',7325013600802,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"domain_name":"apply-new.shop","phase":"open","state":"pendingValidation","reason":null,"years":1,"paid":"10.00","preauth":null,"domain_number":187,"domain":{"expires":0,"registrant":146}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(188,'dotshop','host','domain-modify.example.net',NULL,'gateway',7325013600804,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(189,'dnslu','domain','lu-new.lu',NULL,'gateway',7325013600835,'gateway',NULL,NULL,NULL,NULL,'[{"status":"pendingCreate"}]',NULL,'{"expires":0,"registrant":162,"contacts":[["admin",163],["tech",163]],"hosts":[59,60],"dnslu":{"requested":"2202-02-14T06:00:00.835Z","pending":{"Create":{"origin":{"client_id":"eg-611c84b606024ea3","server_id":"64c442319aaa250b58b5112ff56cce60"},"awaits_operator":false}},"delete":null,"moving":null,"linked":[59,60,162,163]}}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(190,'dotshop','host','domain-new.example.net',NULL,'gateway',7325013600836,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(191,'dotshop','protection','p191-eppgate','P191-EPPGATE','gateway',7325013601218,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"registration":{"expires":7356549601218,"registrant":136,"graces":[{"of":"Create","ends":7325445601218,"from":7325013601218,"to":7356549601218,"paid":"10.00"}]},"pattern":{"text":"protect-create","targets":["domain","email"]},"trademark":{"name":"Books by alex","country":"LU"}}',NULL,7356549601218);
INSERT INTO "registry_objects" VALUES(192,'dotshop','host','ns.host-new.shop',NULL,'gateway',7325013601221,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"parent":97,"addresses":["192.0.2.1"]}',97,NULL);
INSERT INTO "registry_objects" VALUES(193,'dotshop','contact','c-ny0dr8x3zu3ztc','C-NY0DR8X3ZU3ZTC','gateway',7325013601235,'gateway',NULL,NULL,NULL,'0d1s2s5LyQRR:b!3',NULL,NULL,'{"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org"}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(194,'dotshop','watch','w194-eppgate','W194-EPPGATE','gateway',7325013601235,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"registration":{"expires":7356549601235,"registrant":129,"graces":[{"of":"Create","ends":7325445601235,"from":7325013601235,"to":7356549601235,"paid":"10.00"}]},"pattern":{"text":"watch-create","targets":["domain","email"]},"report_to":"alex@example.com","schedule":{"frequency":"weekly","every":1},"report_due":null}',NULL,7356549601235);
INSERT INTO "registry_objects" VALUES(195,'dotshop','host','ns.domain-modify.shop',NULL,'gateway',7325013601256,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"parent":23,"addresses":["192.0.2.1"]}',23,NULL);
INSERT INTO "registry_objects" VALUES(196,'dotshop','host','in-delegate.example.net',NULL,'gateway',7325013601309,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{}',NULL,NULL);
INSERT INTO "registry_objects" VALUES(197,'dotshop','domain','domain-new.shop',NULL,'gateway',7325013601309,'gateway','gateway',7325013601676,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7356549601309,"registrant":108,"graces":[{"of":"Create","ends":7325445601309,"from":7325013601309,"to":7356549601309,"paid":"10.00"}],"hosts":[190,199],"dnssec":{"signers":[{"key_tag":4711,"algorithm":13,"digest_type":2,"digest":"ABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABABAB"}]}}',NULL,7356549601309);
INSERT INTO "registry_objects" VALUES(198,'dotcam','domain','domain-copy.cam',NULL,'gateway',7325013601310,'gateway',NULL,NULL,NULL,'Example-Secret-1',NULL,NULL,'{"expires":7356549601310,"registrant":180,"graces":[{"of":"Create","ends":7325445601310,"from":7325013601310,"to":7356549601310,"paid":"10.00"}]}',NULL,7356549601310);
INSERT INTO "registry_objects" VALUES(199,'dotshop','host','ns.domain-new.shop',NULL,'gateway',7325013601474,'gateway',NULL,NULL,NULL,NULL,NULL,NULL,'{"parent":197,"addresses":["192.0.2.1"]}',197,NULL);
CREATE TABLE registry_preauths (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    creator TEXT NOT NULL,
    reference TEXT NOT NULL,    -- by which a repeat of its create is known
    status TEXT NOT NULL,
    record TEXT NOT NULL        -- JSON
);
INSERT INTO "registry_preauths" VALUES(1,'dotshop','gateway','5bff256d3a776324b9dad2d8ae470889','pending','{"number":1,"creator":"gateway","created":"2202-02-14T00:01:06.945Z","status":"pending","request":{"reference":"5bff256d3a776324b9dad2d8ae470889","holder":{"name":"Example Books","email":"books@example.org"},"names":["preauth-apply.shop"],"credentials":{"issuer":"sita","applicant_type":"bookseller","code":"guild","value":"B-204"}},"grant":null,"uses":0}');
INSERT INTO "registry_preauths" VALUES(2,'dotshop','gateway','12228963780a936b8c83822fb3fbcf61','granted','{"number":2,"creator":"gateway","created":"2202-02-14T00:01:07.505Z","status":"granted","request":{"reference":"12228963780a936b8c83822fb3fbcf61","holder":{"name":"Example Museum","email":"admin@museum.example"},"names":["preauth-new.shop"],"details":[{"name":"reg.name","value":"Example Museum"},{"name":"reg.address.street.1","value":"1 Example Street"},{"name":"reg.address.city","value":"Example City"},{"name":"reg.address.postalcode","value":"1234"},{"name":"reg.address.country","value":"LU"},{"name":"reg.nonprofit","value":"yes"},{"name":"reg.prof.1","value":"Example Association of Museums"},{"name":"reg.prof.1.no","value":"4711"},{"name":"admin.name","value":"Example Museum"},{"name":"admin.address.street.1","value":"1 Example Street"},{"name":"admin.address.city","value":"Example City"},{"name":"admin.address.postalcode","value":"1234"},{"name":"admin.address.country","value":"LU"},{"name":"admin.phone","value":"+352.100100"},{"name":"admin.email","value":"admin@museum.example"},{"name":"submitter.name","value":"Example Museum"},{"name":"submitter.address.street.1","value":"1 Example Street"},{"name":"submitter.address.city","value":"Example City"},{"name":"submitter.address.postalcode","value":"1234"},{"name":"submitter.address.country","value":"LU"},{"name":"submitter.phone","value":"+352.100100"},{"name":"submitter.email","value":"submitter@museum.example"}]},"grant":{"key":"GHuzRylfxmCbFhoM","from":"2202-02-14T00:01:07.505Z","until":null,"max_domains":null},"uses":0}');
INSERT INTO "registry_preauths" VALUES(3,'dotshop','gateway','1b054324fb7fbdd48db6707b428b7d78','pending','{"number":3,"creator":"gateway","created":"2202-02-14T06:00:01.196Z","status":"pending","request":{"reference":"1b054324fb7fbdd48db6707b428b7d78","holder":{"name":"Example Books","email":"books@example.org"},"names":["preauth-apply.shop"],"credentials":{"issuer":"sita","applicant_type":"bookseller","code":"guild","value":"B-205"}},"grant":null,"uses":0}');
INSERT INTO "registry_preauths" VALUES(4,'dotshop','gateway','c63fcf91599be2f7fd289d8b04d7c6d1','granted','{"number":4,"creator":"gateway","created":"2202-02-14T06:00:01.218Z","status":"granted","request":{"reference":"c63fcf91599be2f7fd289d8b04d7c6d1","holder":{"name":"Example Gallery","email":"admin@museum.example"},"names":["preauth-new.shop"],"details":[{"name":"reg.name","value":"Example Gallery"},{"name":"reg.address.street.1","value":"1 Example Street"},{"name":"reg.address.city","value":"Example City"},{"name":"reg.address.postalcode","value":"1234"},{"name":"reg.address.country","value":"LU"},{"name":"reg.nonprofit","value":"yes"},{"name":"reg.prof.1","value":"Example Association of Museums"},{"name":"reg.prof.1.no","value":"4711"},{"name":"admin.name","value":"Example Museum"},{"name":"admin.address.street.1","value":"1 Example Street"},{"name":"admin.address.city","value":"Example City"},{"name":"admin.address.postalcode","value":"1234"},{"name":"admin.address.country","value":"LU"},{"name":"admin.phone","value":"+352.100100"},{"name":"admin.email","value":"admin@museum.example"},{"name":"submitter.name","value":"Example Museum"},{"name":"submitter.address.street.1","value":"1 Example Street"},{"name":"submitter.address.city","value":"Example City"},{"name":"submitter.address.postalcode","value":"1234"},{"name":"submitter.address.country","value":"LU"},{"name":"submitter.phone","value":"+352.100100"},{"name":"submitter.email","value":"submitter@museum.example"}]},"grant":{"key":"CzYEV3IlTf84Yw93","from":"2202-02-14T06:00:01.218Z","until":null,"max_domains":null},"uses":0}');
CREATE TABLE registry_queues (
    registry TEXT NOT NULL,
    client TEXT NOT NULL,
    length INTEGER NOT NULL,
    PRIMARY KEY (registry, client)
) WITHOUT ROWID;
INSERT INTO "registry_queues" VALUES('dnslu','gateway',0);
INSERT INTO "registry_queues" VALUES('dotshop','gateway',0);
INSERT INTO "registry_queues" VALUES('dotshop','outsider',12);
CREATE TABLE registry_reviews (
    object INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    since INTEGER NOT NULL
);
INSERT INTO "registry_reviews" VALUES(20,'dotcam','domain','pending',7319030420022);
INSERT INTO "registry_reviews" VALUES(198,'dotcam','domain','pending',7325013601310);
CREATE TABLE registry_seats (
    holder INTEGER NOT NULL PRIMARY KEY,
    home TEXT,
    registry TEXT NOT NULL,
    arrived INTEGER NOT NULL,
    held INTEGER NOT NULL,
    is_waiting INTEGER NOT NULL,
    expires INTEGER NOT NULL
);
CREATE TABLE registry_sightings (
    watch INTEGER NOT NULL,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    registered INTEGER NOT NULL,
    PRIMARY KEY (watch, number)
) WITHOUT ROWID;
INSERT INTO "registry_sightings" VALUES(118,119,'watch-report.shop',7324992049779);
CREATE TABLE registry_variants (
    registry TEXT NOT NULL,
    base TEXT NOT NULL,         -- the spelling that stands for all, in Unicode
    domain INTEGER NOT NULL,
    PRIMARY KEY (registry, base)
) WITHOUT ROWID;
CREATE TABLE sequences (
    name TEXT NOT NULL PRIMARY KEY,
    last INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO "sequences" VALUES('actions',248);
INSERT INTO "sequences" VALUES('commands',259);
INSERT INTO "sequences" VALUES('hosting_users',1);
INSERT INTO "sequences" VALUES('inbox',20);
INSERT INTO "sequences" VALUES('mail replies',1);
INSERT INTO "sequences" VALUES('objects',161);
INSERT INTO "sequences" VALUES('outbox',15);
INSERT INTO "sequences" VALUES('registry_auctions',1);
INSERT INTO "sequences" VALUES('registry_examinations',11);
INSERT INTO "sequences" VALUES('registry_messages',32);
INSERT INTO "sequences" VALUES('registry_objects',199);
INSERT INTO "sequences" VALUES('registry_preauths',4);
INSERT INTO "sequences" VALUES('zones',2);
CREATE TABLE transfer_forms (
    digest BLOB NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    name TEXT NOT NULL,
    details TEXT NOT NULL
);
INSERT INTO "transfer_forms" VALUES(X'EB7AE2B6CC331EBC487AFE3AEBE3CB8AA15F96799B82FF0BC8FB4705BB360E0F','dotShop','domain-move.shop','{"side":"losing","signer":{"role":"registrant","name":"Alex Example","email":"alex@example.com"},"decision":"undecided"}');
INSERT INTO "transfer_forms" VALUES(X'93FA722BDC7026D30B65609A6CA5080B771CE6B278C723FADB6ADFE196B5FC55','dotShop','post@email-move-mail.shop','{"side":"losing","signer":{"role":"registrant","name":"Alex Example","email":"alex@example.com"},"decision":"undecided"}');
INSERT INTO "transfer_forms" VALUES(X'79726D80976FE459FB2D7AC777F85FA7BD23597BA17DCAD7806D0D74B0F8C5E1','dotShop','domain-reject.shop','{"side":"losing","signer":{"role":"registrant","name":"Alex Example","email":"alex@example.com"},"decision":"undecided"}');
INSERT INTO "transfer_forms" VALUES(X'60F0A0AAE52B0CC850DCE1C4F4FEBBED1C0DA2809C02CB0CE9D8622990805ABE','dotShop','domain-repel.shop','{"side":"losing","signer":{"role":"registrant","name":"Alex Example","email":"alex@example.com"},"decision":"undecided"}');
INSERT INTO "transfer_forms" VALUES(X'F44C1710083620E967A11033ED48F552B6BB2F31E8FC1BE39F85DBD44BE2F1DE','dotShop','post@email-reject-mail.shop','{"side":"losing","signer":{"role":"registrant","name":"Alex Example","email":"alex@example.com"},"decision":"undecided"}');
INSERT INTO "transfer_forms" VALUES(X'A26F57F5D6FD83247183681CD3172782C581FB9A78F09B3CDB172B9B66278053','dotShop','post@email-repel-mail.shop','{"side":"losing","signer":{"role":"registrant","name":"Alex Example","email":"alex@example.com"},"decision":"undecided"}');
CREATE TABLE transfers (
    registry TEXT NOT NULL,
    name TEXT NOT NULL,
    details TEXT NOT NULL, gaining TEXT, losing TEXT,
    PRIMARY KEY (registry, name)
);
INSERT INTO "transfers" VALUES('dotShop','domain-move.shop','{"registry":"dotShop","name":"domain-move.shop","direction":"between_members","gaining":{"client":"gateway","member":"domain-move-2"},"losing":{"client":"gateway","member":"domain-move"},"started":"2202-02-08T00:00:25.939Z","initiated":"2202-02-08T00:00:25.939Z","deadline":"2202-02-13T00:00:25.939Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}','domain-move-2','domain-move');
INSERT INTO "transfers" VALUES('dotShop','post@email-move-mail.shop','{"registry":"dotShop","name":"post@email-move-mail.shop","direction":"between_members","gaining":{"client":"gateway","member":"email-move-2"},"losing":{"client":"gateway","member":"email-move"},"started":"2202-02-08T00:00:26.03Z","initiated":"2202-02-08T00:00:26.031Z","deadline":"2202-02-13T00:00:26.031Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}','email-move-2','email-move');
INSERT INTO "transfers" VALUES('dnsLu','lu-move.lu','{"registry":"dnsLu","name":"lu-move.lu","direction":"between_members","gaining":{"client":"gateway","member":"lu-move-2"},"losing":{"client":"gateway","member":"lu-move"},"started":"2202-02-08T00:00:26.38Z","initiated":"2202-02-08T00:00:26.38Z","deadline":"2202-02-15T00:00:26.38Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-3","languages":"","maintainer":null,"contacts":[["registrant","lu-move-2-h"],["admin","lu-move-2-o"],["tech","lu-move-2-o"]],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null,"dnslu":{"kind":"trade","holder":"lu-move-2-h","copies":[],"reported":{"status":"approved","actor":"losing","time":null,"reason":null,"comment":null,"failure":null}}}','lu-move-2','lu-move');
INSERT INTO "transfers" VALUES('dotShop','in-cancel.shop','{"registry":"dotShop","name":"in-cancel.shop","direction":"incoming","gaining":{"client":"gateway","member":"in-cancel"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T00:00:40.852Z","initiated":"2202-02-14T00:00:40.857Z","deadline":"2202-02-19T00:00:40.857Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}','in-cancel',NULL);
INSERT INTO "transfers" VALUES('dotShop','in-arrive.shop','{"registry":"dotShop","name":"in-arrive.shop","direction":"incoming","gaining":{"client":"gateway","member":"in-arrive"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T00:00:41.226Z","initiated":"2202-02-14T00:00:41.256Z","deadline":"2202-02-19T00:00:41.256Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[["ns.1.name","in-arrive.example.net"]],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}','in-arrive',NULL);
INSERT INTO "transfers" VALUES('dotShop','in-delegate.shop','{"registry":"dotShop","name":"in-delegate.shop","direction":"incoming","gaining":{"client":"gateway","member":"in-delegate"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T00:00:42.071Z","initiated":"2202-02-14T00:00:42.102Z","deadline":"2202-02-19T00:00:42.102Z","order":{"years":0,"price":"0.00","fee":null,"auth_info":"","transaction_id":null,"languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":{"status":"approved","actor":"losing","time":"2202-02-14T00:00:43.047Z","reason":null,"comment":null,"failure":null}}',NULL,NULL);
INSERT INTO "transfers" VALUES('dotShop','post@email-cancel-mail.shop','{"registry":"dotShop","name":"post@email-cancel-mail.shop","direction":"incoming","gaining":{"client":"gateway","member":"email-cancel"},"losing":{"client":"outsider","member":null},"started":"2202-02-14T00:00:43.803Z","initiated":"2202-02-14T00:00:43.826Z","deadline":"2202-02-19T00:00:43.826Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[{"id":"outsider","repository_id":"C1-EPPGATE","statuses":[{},{"status":"linked"}],"postal_infos":[{"name":"Robin Example","address":{"city":"Bristol","country_code":"GB"}}],"email":"robin@example.org","sponsor":"outsider","creator":"outsider","created":"2201-01-01T00:00:00.446Z"}],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}','email-cancel',NULL);
INSERT INTO "transfers" VALUES('dotShop','domain-reject.shop','{"registry":"dotShop","name":"domain-reject.shop","direction":"outgoing","gaining":{"client":"outsider","member":null},"losing":{"client":"gateway","member":"domain-reject"},"started":"2202-02-14T00:00:44.269Z","initiated":"2202-02-14T00:00:44.269Z","deadline":"2202-02-19T00:00:44.269Z","order":{"years":0,"price":"0.00","fee":null,"auth_info":"","transaction_id":null,"languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}',NULL,'domain-reject');
INSERT INTO "transfers" VALUES('dotShop','domain-repel.shop','{"registry":"dotShop","name":"domain-repel.shop","direction":"between_members","gaining":{"client":"gateway","member":"domain-repel-2"},"losing":{"client":"gateway","member":"domain-repel"},"started":"2202-02-14T00:00:45.51Z","initiated":"2202-02-14T00:00:45.51Z","deadline":"2202-02-19T00:00:45.51Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}','domain-repel-2','domain-repel');
INSERT INTO "transfers" VALUES('dotShop','post@email-reject-mail.shop','{"registry":"dotShop","name":"post@email-reject-mail.shop","direction":"outgoing","gaining":{"client":"outsider","member":null},"losing":{"client":"gateway","member":"email-reject"},"started":"2202-02-14T00:00:46.677Z","initiated":"2202-02-14T00:00:46.677Z","deadline":"2202-02-19T00:00:46.677Z","order":{"years":0,"price":"0.00","fee":null,"auth_info":"","transaction_id":null,"languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}',NULL,'email-reject');
INSERT INTO "transfers" VALUES('dotShop','post@email-repel-mail.shop','{"registry":"dotShop","name":"post@email-repel-mail.shop","direction":"between_members","gaining":{"client":"gateway","member":"email-repel-2"},"losing":{"client":"gateway","member":"email-repel"},"started":"2202-02-14T00:00:48.321Z","initiated":"2202-02-14T00:00:48.322Z","deadline":"2202-02-19T00:00:48.322Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-1","languages":"","maintainer":null,"contacts":[],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null}','email-repel-2','email-repel');
INSERT INTO "transfers" VALUES('dnsLu','lu-cancel-2.lu','{"registry":"dnsLu","name":"lu-cancel-2.lu","direction":"between_members","gaining":{"client":"gateway","member":"lu-cancel"},"losing":{"client":"gateway","member":"lu-cancel-2"},"started":"2202-02-14T00:01:13.81Z","initiated":"2202-02-14T00:01:13.81Z","deadline":"2202-02-21T00:01:13.81Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-3","languages":"","maintainer":null,"contacts":[["registrant","lu-cancel-h"],["admin","lu-cancel-o"],["tech","lu-cancel-o"]],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null,"dnslu":{"kind":"trade","holder":"lu-cancel-h","copies":[],"reported":null}}','lu-cancel','lu-cancel-2');
INSERT INTO "transfers" VALUES('dnsLu','lu-reject.lu','{"registry":"dnsLu","name":"lu-reject.lu","direction":"between_members","gaining":{"client":"gateway","member":"lu-reject-2"},"losing":{"client":"gateway","member":"lu-reject"},"started":"2202-02-14T00:01:16.931Z","initiated":"2202-02-14T00:01:16.931Z","deadline":"2202-02-21T00:01:16.931Z","order":{"years":1,"price":"10.00","fee":null,"auth_info":"Example-Secret-1","transaction_id":"step-3","languages":"","maintainer":null,"contacts":[["registrant","lu-reject-2-h"],["admin","lu-reject-2-o"],["tech","lu-reject-2-o"]],"shown_contacts":[],"delegation":[],"kept":[]},"member_decision":"undecided","awaits_message":false,"ending":null,"dnslu":{"kind":"trade","holder":"lu-reject-2-h","copies":[],"reported":null}}','lu-reject-2','lu-reject');
CREATE TABLE unique_transactions (
    member TEXT NOT NULL,
    transaction_id TEXT NOT NULL,
    digest BLOB NOT NULL,
    command INTEGER NOT NULL,
    PRIMARY KEY (member, transaction_id)
) WITHOUT ROWID;
INSERT INTO "unique_transactions" VALUES('mail','step-3',X'D15058E8DB8BED3FF456F8AEC468510548EFF1DCC3B56D8074E0029422F59E67',125);
INSERT INTO "unique_transactions" VALUES('mail','step-4',X'65EFC0BC7A4F94CD391F5B219CBD43F1881C03F138C983949A3265ED8C347CC5',126);
CREATE TABLE zone_records (
    zone INTEGER NOT NULL,
    path TEXT NOT NULL,
    place INTEGER NOT NULL,
    is_generated INTEGER NOT NULL,
    wire BLOB NOT NULL,
    PRIMARY KEY (zone, path, place)
) WITHOUT ROWID;
INSERT INTO "zone_records" VALUES(1,'shop.zones.',0,0,X'057A6F6E65730473686F70000001000100000E100004C000020A');
INSERT INTO "zone_records" VALUES(1,'shop.zones.',1,1,X'057A6F6E65730473686F70000002000100000E100015036E7331076570706761746507696E76616C696400');
INSERT INTO "zone_records" VALUES(1,'shop.zones.',2,1,X'057A6F6E65730473686F70000002000100000E100015036E7332076570706761746507696E76616C696400');
INSERT INTO "zone_records" VALUES(1,'shop.zones.',3,1,X'057A6F6E65730473686F70000006000100000E100036036E7331076570706761746507696E76616C6964000A686F73746D6173746572C000B43F8A9300000E1000000258001275000000012C');
INSERT INTO "zone_records" VALUES(2,'shop.hosted.',0,1,X'06686F737465640473686F70000002000100000E100015036E7331076570706761746507696E76616C696400');
INSERT INTO "zone_records" VALUES(2,'shop.hosted.',1,1,X'06686F737465640473686F70000002000100000E100015036E7332076570706761746507696E76616C696400');
INSERT INTO "zone_records" VALUES(2,'shop.hosted.',2,1,X'06686F737465640473686F70000006000100000E100036036E7331076570706761746507696E76616C6964000A686F73746D6173746572C000B43F8A9300000E1000000258001275000000012C');
CREATE TABLE zones (
    number INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    id TEXT NOT NULL,
    path TEXT NOT NULL,
    is_suspended INTEGER NOT NULL,
    due INTEGER,                -- when to ask its master
    details TEXT NOT NULL
);
INSERT INTO "zones" VALUES(1,'zones','books','shop.zones.',0,NULL,'{"number":1,"revision":1,"member":"zones","id":"books","name":"zones.shop","name_servers":[],"notifications":[],"master":null,"created":"2201-12-07T00:00:19.497Z","updated":null,"serial":3024063123,"refreshed":null,"due":null,"is_suspended":false,"trouble":null}');
INSERT INTO "zones" VALUES(2,'zones','th-hosted.shop','shop.hosted.',0,NULL,'{"number":2,"revision":1,"member":"zones","id":"th-hosted.shop","name":"hosted.shop","name_servers":["ns1.eppgate.invalid","ns2.eppgate.invalid"],"notifications":[],"master":null,"created":"2201-12-07T00:00:19.769Z","updated":null,"serial":3024063123,"refreshed":null,"due":null,"is_suspended":false,"trouble":null}');
CREATE INDEX queue_by_transaction ON queue (member, transaction_id);
CREATE INDEX queue_ready ON queue (lane, id) WHERE waits_for IS NULL AND due IS NULL AND node IS NULL;
CREATE INDEX queue_waiting ON queue (waits_for) WHERE waits_for IS NOT NULL;
CREATE INDEX queue_asleep ON queue (due) WHERE due IS NOT NULL;
CREATE INDEX queue_claimed ON queue (node) WHERE node IS NOT NULL;
CREATE INDEX commands_by_transaction ON commands (member, transaction_id);
CREATE INDEX commands_by_completion ON commands (member, completed);
CREATE INDEX received_mails_by_age ON received_mails (received);
CREATE INDEX mail_parts_by_command ON mail_parts (command) WHERE command IS NOT NULL;
CREATE UNIQUE INDEX objects_by_name ON objects (lower(name), kind, registry);
CREATE INDEX objects_by_repository_id ON objects (repository_id);
CREATE INDEX objects_by_member ON objects (member, kind, COALESCE(expires, 0), id);
CREATE INDEX objects_by_parent ON objects (parent, registry) WHERE parent IS NOT NULL;
CREATE INDEX objects_by_due ON objects (registry, due) WHERE due IS NOT NULL;
CREATE INDEX object_history_by_name ON object_history (lower(name), kind, until);
CREATE INDEX object_history_by_repository_id ON object_history (repository_id, until);
CREATE INDEX messages_unread ON messages (member, number) WHERE is_read = 0;
CREATE INDEX messages_read ON messages (created) WHERE is_read = 1;
CREATE UNIQUE INDEX inbox_by_digest ON inbox (digest);
CREATE INDEX inbox_pending ON inbox (registry, id) WHERE state = 'pending';
CREATE INDEX inbox_pending_by_subject ON inbox (subject, id) WHERE state = 'pending';
CREATE INDEX inbox_done ON inbox (received) WHERE state = 'done';
CREATE INDEX inbox_unknown ON inbox (id) WHERE state = 'unknown';
CREATE INDEX appointments_by_due ON appointments (due);
CREATE INDEX contact_copies_by_copy ON contact_copies (copy);
CREATE UNIQUE INDEX registry_objects_by_name ON registry_objects (registry, kind, name);
CREATE INDEX registry_objects_by_parent ON registry_objects (parent) WHERE parent IS NOT NULL;
CREATE INDEX registry_objects_by_due ON registry_objects (registry, due, number)
    WHERE due IS NOT NULL;
CREATE INDEX outbox_due ON outbox (due_at, id) WHERE due_at IS NOT NULL;
CREATE INDEX outbox_failed ON outbox (created_at) WHERE due_at IS NULL;
CREATE UNIQUE INDEX members_in_any_case ON members (lower(id));
CREATE UNIQUE INDEX registrars_in_any_case ON registrars (lower(id));
CREATE INDEX transfer_forms_by_domain ON transfer_forms (registry, name);
CREATE INDEX transfers_by_gaining ON transfers (gaining, name) WHERE gaining IS NOT NULL;
CREATE INDEX transfers_by_losing ON transfers (losing, name) WHERE losing IS NOT NULL;
CREATE INDEX console_tokens_by_member ON console_tokens (member, purpose, expires);
CREATE INDEX actions_by_member ON actions (member, id);
CREATE UNIQUE INDEX actions_by_form ON actions (form);
CREATE UNIQUE INDEX zones_by_id ON zones (member, id);
CREATE UNIQUE INDEX zones_by_member ON zones (member, path);
CREATE UNIQUE INDEX zones_served ON zones (path) WHERE is_suspended = 0;
CREATE INDEX zones_by_due ON zones (due) WHERE due IS NOT NULL;
CREATE UNIQUE INDEX registry_claims_by_reference
    ON registry_claims (registry, creator, reference, kind) WHERE reference IS NOT NULL;
CREATE UNIQUE INDEX hosting_users_by_name ON hosting_users (member, name);
CREATE INDEX hosted_domains_by_user ON hosted_domains (user_number, name);
CREATE INDEX registry_applications_open ON registry_applications (registry, domain, number)
    WHERE is_open = 1;
CREATE UNIQUE INDEX registry_applications_by_reference
    ON registry_applications (registry, reference) WHERE reference IS NOT NULL;
CREATE UNIQUE INDEX applications_by_id ON applications (id, registry);
CREATE INDEX applications_by_repository_id ON applications (repository_id);
CREATE INDEX applications_by_member ON applications (member, number);
CREATE INDEX applications_by_end ON applications (ended) WHERE ended IS NOT NULL;
CREATE UNIQUE INDEX registry_preauths_by_reference
    ON registry_preauths (registry, creator, reference);
CREATE INDEX registry_preauths_by_status ON registry_preauths (registry, status, number);
CREATE INDEX registry_reviews_open ON registry_reviews (registry, kind, object)
    WHERE state <> 'verified' AND state <> 'refused';
CREATE INDEX registry_examinations_by_due ON registry_examinations (registry, due, number);
CREATE UNIQUE INDEX registry_examinations_by_object ON registry_examinations (object, purpose);
CREATE INDEX registry_auctions_by_name ON registry_auctions (registry, name, number);
CREATE INDEX registry_auctions_by_due ON registry_auctions (registry, due, number)
    WHERE due IS NOT NULL;
CREATE INDEX registry_auctions_by_sponsor ON registry_auctions (leading_sponsor)
    WHERE leading_sponsor IS NOT NULL;
CREATE INDEX bidders_by_member ON bidders (member, name, application);
CREATE INDEX bidders_finished ON bidders (closes) WHERE standing IN ('won', 'lost');
COMMIT;
