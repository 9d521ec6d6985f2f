// The form of a model once its dates are text, through other packages' generics. C++: replace_type.
import Immutable from 'immutable';
import type { Replace, Template } from 'metakind';
import { map, of } from 'rxjs';
import type { Observable } from 'rxjs';

interface ListTemplate extends Template<[unknown]> {
  type: Immutable.List<this[0]>;
}

interface ObservableTemplate extends Template<[unknown]> {
  type: Observable<this[0]>;
}

declare module 'metakind' {
  interface TemplateRegistry {
    'immutable/List': ListTemplate;
    'rxjs/Observable': ObservableTemplate;
  }
}

type WithTextDates<T> = Replace<T, Date, string>;

interface Author {
  name: string;
}

interface Post {
  author: Author;
  edits: Immutable.List<Date>;
}

export type Sent = WithTextDates<Post>; //=> { author: Author; edits: List<string> }

function serialise(posts: Observable<Post>): WithTextDates<Observable<Post>> {
  return posts.pipe(map((post) => ({ ...post, edits: post.edits.map((at) => at.toISOString()) })));
}

const post: Post = { author: { name: 'Ada' }, edits: Immutable.List([new Date(0)]) };
serialise(of(post)).subscribe((sent) =>
  console.log(sent.author.name, sent.edits.get(0)?.slice(0, 10)),
);

export function misuse(): WithTextDates<Post> {
  // @ts-expect-error 'Post' is not assignable
  return post;
}

// Prints:
// Ada 1970-01-01
