import { example } from '../notation.mjs';
import { repeats } from '../shorthands.mjs';

export default [
  example(
    'Perl',
    'a.pm',
    'sub z { <<END }\n}\nEND\nsub a {\n}\n1;\n\n=head1 Z\n\nA\n',
    'sub a {\n}\nsub z { <<END }\n}\nEND\n1;\n\n=head1 Z\n\nA\n',
  ),

  repeats('Perl', 'a.pl', 'my %x = (\n  port => 9,\n  port => 1,\n);'),
];
