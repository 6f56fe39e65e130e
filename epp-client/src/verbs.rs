//! The verbs whose XML, and so whose tests, are the same for every kind of object.

/// Implements `Check`, whose list is `$keys`, and `CheckData`.
macro_rules! check_verb {
    ($mapping:ident, $keys:ident) => {
        use crate::mapping::$mapping;
        use crate::xml::{Encode, Fault, Node, Writer};

        impl crate::Command for Check {
            type Data = CheckData;

            fn is_read(&self) -> bool {
                true
            }
        }

        impl Encode for Check {
            fn write(&self, out: &mut Writer) {
                $mapping.command(out, "check", |out| out.leaves($mapping.key, &self.$keys));
            }
        }

        impl Check {
            pub(crate) fn read(node: Node) -> Result<Self, Fault> {
                Ok(Self {
                    $keys: $mapping.read_keys(node)?,
                })
            }
        }

        impl crate::client::Payload for CheckData {
            fn read(body: crate::client::Body) -> Result<Self, Fault> {
                Ok(Self {
                    results: $mapping.read_availability(body)?,
                })
            }
        }

        impl CheckData {
            pub(crate) fn write(&self, sections: &mut crate::sections::Sections) {
                $mapping.write_availability(sections, &self.results);
            }
        }

        #[test]
        fn any_command_and_answer_survive() {
            use crate::testing::{answers_survive, commands_survive};
            commands_survive(|random| Check {
                $keys: random.list(1..=5, |random| $mapping.any_key(random)),
            });
            answers_survive::<Check>(|random| {
                let mut results = random.availabilities();
                for result in &mut results {
                    result.name = $mapping.any_key(random);
                }
                CheckData { results }
            });
        }
    };
}

/// Implements `Delete`, whose only field is `$key`.
macro_rules! delete_verb {
    ($mapping:ident, $key:ident) => {
        use crate::mapping::$mapping;
        use crate::xml::{Encode, Fault, Node, Writer};

        impl crate::Command for Delete {
            type Data = ();
        }

        impl Encode for Delete {
            fn write(&self, out: &mut Writer) {
                $mapping.command(out, "delete", |out| out.leaf($mapping.key, &self.$key));
            }
        }

        impl Delete {
            pub(crate) fn read(node: Node) -> Result<Self, Fault> {
                Ok(Self {
                    $key: $mapping.read_key(node)?,
                })
            }
        }

        #[test]
        fn any_command_survives() {
            crate::testing::commands_survive(|random| Delete {
                $key: $mapping.any_key(random),
            });
        }
    };
}
