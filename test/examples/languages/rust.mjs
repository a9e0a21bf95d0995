import { example, removal, reversal, SAME } from '../notation.mjs';

export default [
  removal(
    'a statement in a last expression',
    'a.rs',
    'trace',
    'fn f() {\n    a();\n    run(|| {\n        trace();\n    })\n}\nfn g() {}\n',
    'fn f() {\n    a();\n    run(|| {\n    })\n}\nfn g() {}\n',
  ),

  example(
    'Rust',
    'a.rs',
    "#[test]\nfn b<'a>(x: &'a str) {\n  r#\"\"}\"#; '}';\n}\nfn a<T>()\nwhere\n  T: X,\n{\n}\n",
    "fn a<T>()\nwhere\n  T: X,\n{\n}\n#[test]\nfn b<'a>(x: &'a str) {\n  r#\"\"}\"#; '}';\n}\n",
  ),

  reversal(
    'only some arms need a comma',
    'a.rs',
    'match k {\n    A => {\n    }\n    B => 2,\n    C => 3\n}\n',
    'match k {\n    C => 3,\n    B => 2,\n    A => {\n    }\n}\n',
  ),

  reversal("a struct in C's layout", 'a.rs', '#[repr(C)]\nstruct A {\n«    z: u8,\n    a: u8,»\n}\n', SAME),
];
