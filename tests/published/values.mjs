// Real values of other packages. The test runs this file, and also has the compiler read its types.
import { LocalDate } from '@js-joda/core';
import { Temporal } from '@js-temporal/polyfill';
import { BigNumber } from 'bignumber.js';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import mongoose from 'mongoose';

const Post = mongoose.model(
  'Sample',
  new mongoose.Schema({
    title: { type: String, required: true },
    price: mongoose.Schema.Types.Decimal128,
    at: Date,
  }),
);

export const values = {
  dates: { a: dayjs(0), b: moment(0), c: DateTime.fromMillis(0), d: LocalDate.of(2020, 1, 1) },
  instant: Temporal.Instant.fromEpochMilliseconds(0),
  decimals: [new Decimal('1.5'), new BigNumber('2.5')],
  id: new mongoose.Types.ObjectId(),
  decimal128: mongoose.Types.Decimal128.fromString('1.5'),
  buffer: Buffer.from('ab'),
  platform: { blob: new Blob([]), headers: new Headers(), response: new Response() },
  document: new Post({ title: 'Hello', price: '1.5', at: new Date(0), __v: 0 }),
};
