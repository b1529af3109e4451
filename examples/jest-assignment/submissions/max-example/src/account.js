class Account {
  constructor(onChange = () => {}) {
    this.balance = 0;
    this.onChange = onChange;
  }

  deposit(amount) {
    // Write this.
  }

  withdraw(amount) {
    // Write this.
  }
}

module.exports = { Account };
