export const DEFAULT_PORT = '4321';

export const HELP = `Usage: simplex-grid [--port <number>]
       simplex-grid points [--dimensions 3]
       simplex-grid check [--json] FILE...

With no command, it serves The Simplex Grid on this computer only, for offline reading.
  -p, --port <number>     the port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)

points prints the points at which to sample a noise, one a line.
  -d, --dimensions <2|3>  how many coordinates the noise takes (default 2)

check judges a noise from lines of "x y value" or "x y z value" at those points. In a
source file it checks the constants. The FILE - is standard input.
      --json              print an object with verdict and findings, or an array for several files
It exits with 1 on a fault, 2 on input that is unreadable or too little to judge, and otherwise 0.

  -v, --version           show the version
  -h, --help              show this text`;
