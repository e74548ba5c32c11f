// The thread that damage.ts starts.
export { findDamage as default } from '@/lib/catalogue/sqlite/damage';
