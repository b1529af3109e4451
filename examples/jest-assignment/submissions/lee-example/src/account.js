class Account {
  constructor(onChange = () => {}) {
    this.balance = 0;
    this.onChange = onChange;
  }

  deposit(amount) {
    const total = amount + this.balance;
    this.balance = total;
    this.onChange(total);
  }

  withdraw(amount) {
    const rest = this.balance - amount;
    this.balance = rest;
    this.onChange(rest);
  }
}

module.exports = { Account };
