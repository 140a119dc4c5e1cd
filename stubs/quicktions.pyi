# quicktions is the standard library's Fraction, compiled, and ships no types of its own.
from fractions import Fraction as Fraction
