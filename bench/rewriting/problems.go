package main

import (
	"fmt"
	"math/big"
	"strings"
)

// A problem is in the manner of the Rewrite Engines Competition. Its rules are
// rules/numbers.nat and a file of its own, and its answer is worked out in Go.
type problem struct{ title, file, form, answer string }

// problems multiply to get their large numbers, as Maude takes minutes to read a long tally.
func problems() []problem {
	return []problem{
		{"Fibonacci of 30", "fibonacci", tallied("(binary (fib %s))", 30), binary(fibonacci(30))},
		{"Factorial of 10", "factorial", tallied("(binary (fac %s))", 10), binary(10 * 9 * 8 * 7 * 6 * 5 * 4 * 3 * 2)},
		{"Ackermann of 3 and 9", "ackermann", tallied("(binary (ack %s %s))", 3, 9), binary(1<<(9+3) - 3)},
		{"Tak of 24, 16 and 8", "tak", tallied("(binary (tak %s %s %s))", 24, 16, 8), binary(tak(24, 16, 8))},
		{"Hanoi with 20 discs", "hanoi", tallied("(size (hanoi %s a b c) end)", 20), binary(1<<20 - 1)},
		{"Naive reverse of 5,000", "reverse", tallied("(binaries (take %s (reverse (down (mul %s %s)))))", 9, 50, 100), binaries(upTo(9))},
		{"Insertion sort of 500", "sort", tallied("(binaries (sort (down (mul %s %s))))", 20, 25), binaries(upTo(500))},
		{"Primes to 1,501", "primes", tallied("(binaries (sieve (upward (mul %s %s) %s)))", 30, 50, 2), binaries(primes(1501))},
	}
}

// tallied fills in a form with numbers written as (s (s o)).
func tallied(form string, numbers ...int) string {
	var tallies []any
	for _, n := range numbers {
		tallies = append(tallies, strings.Repeat("(s ", n)+"o"+strings.Repeat(")", n))
	}
	return fmt.Sprintf(form, tallies...)
}

func binary(n int) string {
	if n == 0 {
		return "end"
	}
	return fmt.Sprintf("(%s %s)", [2]string{"zero", "one"}[n%2], binary(n/2))
}

func binaries(numbers []int) string {
	if len(numbers) == 0 {
		return "none"
	}
	return fmt.Sprintf("(cons %s %s)", binary(numbers[0]), binaries(numbers[1:]))
}

func fibonacci(n int) int {
	if n < 2 {
		return n
	}
	return fibonacci(n-1) + fibonacci(n-2)
}

func tak(x, y, z int) int {
	if x <= y {
		return z
	}
	return tak(tak(x-1, y, z), tak(max(y-1, 0), z, x), tak(max(z-1, 0), x, y))
}

func upTo(last int) (numbers []int) {
	for n := range last {
		numbers = append(numbers, n+1)
	}
	return numbers
}

func primes(last int) (numbers []int) {
	for _, n := range upTo(last) {
		if big.NewInt(int64(n)).ProbablyPrime(0) { // which is exact below 2⁶⁴
			numbers = append(numbers, n)
		}
	}
	return numbers
}
