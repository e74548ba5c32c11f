// The list's forms post here. The middleware answers them, unless the catalogue cannot be read.
export { default, generateMetadata } from '@/app/list/page';
