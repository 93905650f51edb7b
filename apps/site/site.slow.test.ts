import { serveSite } from './node-site.fixture.ts';
import { siteSuite } from './site.suite.ts';

siteSuite(serveSite());
