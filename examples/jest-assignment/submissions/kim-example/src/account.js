class Account {
  constructor(onChange = () => {}) {
    this.balance = 0;
    this.onChange = onChange;
  }

  deposit(amount) {
    this.balance = this.balance + amount;
    this.onChange(this.balance);
  }

  withdraw(amount) {
    if (this.balance - amount < 0) {
      throw new RangeError("Not enough money");
    }
    this.deposit(-amount);
  }
}

module.exports = { Account };
