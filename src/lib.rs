//! Consecutive ones and interval graphs, with a certificate for every answer.
#![no_std]
