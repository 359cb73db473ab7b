// Calls, properties, arrays, strings and a regular expression, in Rhino's interpreter.
function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
function Point(x, y) { this.x = x; this.y = y; }
Point.prototype.plus = function (other) { return new Point(this.x + other.x, this.y + other.y); };

var sum = new Point(0, 0), numbers = [], counts = {};
for (var i = 0; i < 1500000; i++) sum = sum.plus(new Point(i % 7, 0.5));
for (var i = 0; i < 100000; i++) numbers.push(i * 7919 % 100003);
numbers.sort(function (a, b) { return a - b; });
numbers.forEach(function (n) {
  var key = ("k" + n).replace(/[0-4]+/g, "-");
  counts[key] = (counts[key] || 0) + 1;
});
print(fib(31), sum.x, sum.y, numbers[5000], JSON.stringify(counts).length);
