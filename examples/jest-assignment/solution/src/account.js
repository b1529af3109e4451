class Account {
  constructor(onChange = () => {}) {
    this.balance = 0;
    this.onChange = onChange;
  }

  deposit(amount) {
    this.balance += amount;
    this.onChange(this.balance);
  }

  withdraw(amount) {
    if (amount > this.balance) throw new RangeError("There is too little in the account.");
    this.balance -= amount;
    this.onChange(this.balance);
  }
}

module.exports = { Account };
