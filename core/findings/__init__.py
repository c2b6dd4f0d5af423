"""What a computation finds, as data: findings, their codes and mends, and the verdict."""
